using System.Reflection;
using System.Reflection.Emit;

namespace PluckerGen.Generator.Tests.Burst;

/// <summary>One IL instruction, with the method, field or type that it names.</summary>
internal sealed record Instruction(OpCode Code, MemberInfo? Member)
{
    private const byte TwoBytePrefix = 0xFE;

    private static readonly Dictionary<short, OpCode> Codes =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    public static IEnumerable<Instruction> AllOf(MethodBase method)
    {
        byte[] il = method.GetMethodBody()!.GetILAsByteArray()!;
        Type[] ofType = method.DeclaringType!.GetGenericArguments(), ofMethod = method.IsGenericMethod ? method.GetGenericArguments() : [];
        for (int at = 0; at < il.Length;)
        {
            OpCode code = Codes[il[at] == TwoBytePrefix ? unchecked((short)(il[at] << 8 | il[at + 1])) : il[at]];
            at += code.Size;
            bool namesMember = code.OperandType is OperandType.InlineMethod or OperandType.InlineField or OperandType.InlineType;
            yield return new(code, namesMember ? method.Module.ResolveMember(BitConverter.ToInt32(il, at), ofType, ofMethod) : null);
            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(il, at),
                _ => 4,
            };
        }
    }
}
