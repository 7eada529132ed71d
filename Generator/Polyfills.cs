// What C# needs for records and list patterns, and netstandard2.0 lacks. PolySharp would supply them, but in an order
// that changes from build to build, and the package must be reproducible.
#pragma warning disable IDE0161 // Two namespaces.

namespace System
{
    internal readonly struct Index(int value, bool fromEnd = false)
    {
        public static implicit operator Index(int value) => new(value);

        public int GetOffset(int length) => fromEnd ? length - value : value;
    }
}

namespace System.Runtime.CompilerServices
{
    internal static class IsExternalInit;
}
