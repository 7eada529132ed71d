using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;

namespace PluckerGen.Hosts;

internal static class AssemblyText
{
    /// <summary>Searches the assembly, and the file names in its embedded symbols, which are compressed. Throws if it has no symbols.</summary>
    public static bool Mentions(Stream assembly, string folder)
    {
        using var copy = new MemoryStream();
        assembly.CopyTo(copy);
        byte[] bytes = copy.ToArray();

        using var image = new PEReader(new MemoryStream(bytes));
        DebugDirectoryEntry embedded = image.ReadDebugDirectory().Single(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
        using MetadataReaderProvider provider = image.ReadEmbeddedPortablePdbDebugDirectoryData(embedded);
        MetadataReader symbols = provider.GetMetadataReader();

        return symbols.Documents.Any(file => symbols.GetString(symbols.GetDocument(file).Name).StartsWith(folder, StringComparison.Ordinal))
            || new[] { Encoding.UTF8, Encoding.Unicode }.Any(encoding => bytes.AsSpan().IndexOf(encoding.GetBytes(folder)) >= 0);
    }
}
