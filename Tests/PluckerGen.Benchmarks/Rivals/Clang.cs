using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace PluckerGen.Benchmarks.Rivals;

/// <summary>Builds published.c for this processor, and calls it.</summary>
internal static unsafe class Clang
{
    private static readonly nint SingleEntry = Build("float"), DoubleEntry = Build("double");

    public static bool IsAvailable => SingleEntry != 0 && DoubleEntry != 0;

    public static void Correct3<T>(ReadOnlySpan<T> source, Span<T> destination) where T : unmanaged
    {
        fixed (T* from = source, to = destination)
        {
            ((delegate* unmanaged<void*, void*, int, void>)(typeof(T) == typeof(float) ? SingleEntry : DoubleEntry))(from, to, source.Length / 6);
        }
    }

    private static nint Build(string scalar)
    {
        string library = Path.Combine(AppContext.BaseDirectory, $"published-{scalar}.so");

        // A square root that may set errno cannot be vectorised.
        string[] arguments = ["-O3", "-march=native", "-mprefer-vector-width=512", "-fno-math-errno", $"-DREAL={scalar}", "-shared", "-fPIC", "-x", "c", "-", "-o", library];
        try
        {
            using Process clang = Process.Start(new ProcessStartInfo("clang", arguments) { RedirectStandardInput = true });
            using Stream text = typeof(Clang).Assembly.GetManifestResourceStream("published.c");
            text.CopyTo(clang.StandardInput.BaseStream);
            clang.StandardInput.Close();
            clang.WaitForExit();
            return clang.ExitCode == 0 && NativeLibrary.TryGetExport(NativeLibrary.Load(library), "correct", out nint entry) ? entry : 0;
        }
        catch (Exception error) when (error is Win32Exception or IOException)
        {
            return 0;
        }
    }
}
