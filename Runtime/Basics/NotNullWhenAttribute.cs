#if NETSTANDARD2_0
namespace System.Diagnostics.CodeAnalysis;

/// <summary>Stands in for the attribute that this target lacks. The compiler knows it by name.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class NotNullWhenAttribute(bool returnValue) : Attribute
{
    public bool ReturnValue => returnValue;
}
#endif
