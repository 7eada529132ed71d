[assembly: CLSCompliant(true)]
[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("PluckerGen.Numerics.Tests")]

#if NET
// Every stack buffer is written before it is read.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
#endif
