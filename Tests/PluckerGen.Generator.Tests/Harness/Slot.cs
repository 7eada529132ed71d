using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace PluckerGen.Generator.Tests.Harness;

/// <summary>
/// A primitive or a reference somewhere in a struct's memory. Tests read and write lines through slots, so they depend
/// on neither the generator's view of a struct nor its constructors.
/// </summary>
/// <param name="Member">The name of the outermost member that it lies in.</param>
internal sealed record Slot(string Member, Type Type, int Offset)
{
    public bool IsReference => !Type.IsValueType && !Type.IsPointer;

    public int Size => Type.IsValueType ? RuntimeHelpers.SizeOf(Type.TypeHandle) : IntPtr.Size;

    /// <summary>In the order in which the running program declares the fields.</summary>
    public static IEnumerable<Slot> AllOf(Type type) => Within(type, null, 0);

    public bool Overlaps(Slot other) => Offset < other.Offset + other.Size && other.Offset < Offset + Size;

    public ref T In<TLine, T>(ref TLine line) => ref Unsafe.As<TLine, T>(ref Unsafe.AddByteOffset(ref line, Offset));

    private static IEnumerable<Slot> Within(Type type, string? member, int offset)
    {
        if (type.IsPrimitive || !type.IsValueType)
        {
            return [new Slot(member!, type, offset)];
        }

        return type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).OrderBy(field => field.MetadataToken).SelectMany(field =>
        {
            FixedBufferAttribute? buffer = field.GetCustomAttribute<FixedBufferAttribute>();
            Type element = buffer?.ElementType ?? field.FieldType;
            int count = buffer?.Length ?? type.GetCustomAttribute<InlineArrayAttribute>()?.Length ?? 1;
            int start = offset + OffsetOf(field), stride = count > 1 ? RuntimeHelpers.SizeOf(element.TypeHandle) : 0;
            return Enumerable.Range(0, count).SelectMany(i => Within(element, member ?? field.Name.TrimStart('<').Split('>')[0], start + i * stride));
        });
    }

    // Marshal.OffsetOf gives the marshalled layout, and none for generic or automatically laid out structs.
    private static int OffsetOf(FieldInfo field)
    {
        var method = new DynamicMethod(nameof(OffsetOf), typeof(int), [], restrictedSkipVisibility: true);
        ILGenerator il = method.GetILGenerator();
        LocalBuilder value = il.DeclareLocal(field.DeclaringType!);
        il.Emit(OpCodes.Ldloca, value);
        il.Emit(OpCodes.Ldflda, field);
        il.Emit(OpCodes.Ldloca, value);
        il.Emit(OpCodes.Sub);
        il.Emit(OpCodes.Conv_I4);
        il.Emit(OpCodes.Ret);
        return method.CreateDelegate<Func<int>>()();
    }
}
