// Usage: PackageCheck FEED REPOSITORY
using System.IO.Compression;
using System.Xml.Linq;
using PluckerGen.Hosts;

string[] frameworks = ["netstandard2.0", "netstandard2.1", "net8.0"];
string[] contents =
[
    "PluckerGen.nuspec",
    "README.md",
    "analyzers/dotnet/cs/PluckerGen.CodeFixes.dll",
    "analyzers/dotnet/cs/PluckerGen.Generator.dll",
    "build/netstandard2.0/PluckerGen.targets",
    "buildTransitive/netstandard2.0/PluckerGen.targets",
    .. frameworks.SelectMany(framework => new[] { $"lib/{framework}/PluckerGen.dll", $"lib/{framework}/PluckerGen.xml" }),
];

using ZipArchive package = ZipFile.OpenRead(Directory.GetFiles(args[0]).Single());
XElement[] manifest = [.. XDocument.Load(package.GetEntry("PluckerGen.nuspec")!.Open()).Descendants()];
bool passed = true;

Compare("files", contents, package.Entries.Select(entry => entry.FullName).Where(name => !IsZipBookkeeping(name)));
Compare("dependencies", ["System.Memory on .NETStandard2.0"], Elements("dependency").Select(Describe));
Compare("development-only flags", [], Elements("developmentDependency").Select(flag => flag.Value));
Compare("assemblies that name a local path", [], package.Entries.Where(NamesLocalPath).Select(entry => entry.FullName));
return passed ? 0 : 1;

void Compare(string what, IEnumerable<string> expected, IEnumerable<string> actual)
{
    string wanted = string.Join(", ", expected.Order()), found = string.Join(", ", actual.Order());
    Console.WriteLine(found == wanted ? $"{what}: [{found}]" : $"WRONG {what}: [{found}], not [{wanted}]");
    passed &= found == wanted;
}

IEnumerable<XElement> Elements(string name) => manifest.Where(element => element.Name.LocalName == name);

bool NamesLocalPath(ZipArchiveEntry entry) => Path.GetExtension(entry.Name) == ".dll" && AssemblyText.Mentions(entry.Open(), args[1] + "/");

static string Describe(XElement dependency) => $"{dependency.Attribute("id")?.Value} on {dependency.Parent?.Attribute("targetFramework")?.Value}";

static bool IsZipBookkeeping(string name) => name.Split('/')[0] is "_rels" or "package" or "[Content_Types].xml";
