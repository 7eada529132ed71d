using System.Diagnostics;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Diagnostics;

namespace PluckerGen.Generator.Tests.Diagnostics;

/// <summary>Warnings that the first release did not have fail no build unless the user asks. These are real builds.</summary>
public sealed partial class LenientWarningTests : IDisposable
{
    private const string ForCategory = "dotnet_analyzer_diagnostic.category-PluckerGen.severity = error";

    /// <summary>Each file has the same mistake, and its own settings.</summary>
    private static readonly (string File, string Settings, string? Outcome)[] Files =
    [
        ("Plain", "", "warning"),
        ("ById", "dotnet_diagnostic.PLK108.severity = error", "error"),
        ("ByCategory", ForCategory, "error"),
        ("Excepted", $"{ForCategory}\ndotnet_diagnostic.PLK108.severity = warning", "warning"),
        ("AllAnalyzers", "dotnet_analyzer_diagnostic.severity = error", "warning"),
        ("Off", "dotnet_diagnostic.PLK108.severity = none", null),
    ];

    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void TheListHasEveryLaterWarning()
    {
        string[] listed = XDocument.Parse(Repository.Read("Runtime/Warnings.targets"))
            .Descendants("_PluckerGenLenientWarnings").Single().Value.Split(';');
        IEnumerable<DiagnosticDescriptor> warnings = new PluckerAnalyzer().SupportedDiagnostics;

        Assert.Equal(warnings.Select(rule => rule.Id).Except(["PLK101", "PLK102", "PLK103"]).Order(), listed);
        Assert.Equal(warnings.Where(Rules.IsLenient).Select(rule => rule.Id).Order(), listed);
    }

    [Theory]
    [InlineData("-p:TreatWarningsAsErrors=false", "warning")]
    [InlineData("-p:TreatWarningsAsErrors=true", "error")]
    [InlineData("-warnaserror", "error")]
    public async Task OnlyWhatTheUserNamesIsAnError(string strictness, string ofAnEarlyWarning)
    {
        WriteProject();
        string[] expected =
        [
            .. Files.Where(file => file.Outcome is not null).Select(file => $"{file.File} {file.Outcome} PLK108"),
            "Others error PLK104", "Others error PLK105", "Others warning PLK106", "Others warning CS0618",
            $"Others {ofAnEarlyWarning} PLK101",
        ];

        string[] arguments = ["build", strictness, "-nodeReuse:false", "-terminalLogger:off", "-p:UseSharedCompilation=false"];
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true };
        using Process build = Process.Start(start)!;
        string output = await build.StandardOutput.ReadToEndAsync();

        IEnumerable<string> reported = Report().Matches(output).Select(found => $"{found.Groups[1]} {found.Groups[2]}").Distinct();
        Assert.True(expected.Order().SequenceEqual(reported.Order()), output);
    }

    [GeneratedRegex(@"(\w+)\.cs\(\d+,\d+\): (\w+ \w+):")]
    private static partial Regex Report();

    private void WriteProject()
    {
        Write("User.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <NuGetAudit>false</NuGetAudit>
                <EnableNETAnalyzers>false</EnableNETAnalyzers>
                <AfterMicrosoftNETSdkTargets>{Path.Combine(Repository.Root, "Runtime", "Warnings.targets")}</AfterMicrosoftNETSdkTargets>
                <WarningsAsErrors>nullable;PLK105</WarningsAsErrors>
                <WarningsNotAsErrors>CS0618</WarningsNotAsErrors>
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="{typeof(PluckerAttribute).Assembly.Location}" />
                <Analyzer Include="{typeof(PluckerAnalyzer).Assembly.Location}" />
                <Using Include="PluckerGen;System.Numerics" />
              </ItemGroup>
            </Project>
            """);
        Write(".globalconfig", "is_global = true\ndotnet_diagnostic.PLK104.severity = error\n");
        Write(".editorconfig", "root = true\n" + string.Concat(Files.Select(file => $"[{file.File}.cs]\n{file.Settings}\n")));
        Write("Others.cs", """
            record struct UnitVector(float X, float Y, float Z);
            [Plucker] partial record struct Early(Vector3 Moment, Vector3 Direction) { void Drop() => Corrected(); }
            [Plucker] partial record struct Named(Vector3 Center, Vector3 Direction);
            [Plucker] partial record struct Unnamed(Quaternion Dual, Quaternion Real);
            class Excused { [System.Obsolete("Old.")] static int Old => 0; int Used => Old; }
            """);
        foreach ((string file, _, _) in Files)
        {
            Write(file + ".cs", $"[Plucker] partial record struct {file}(UnitVector D, Vector3 M);");
        }
    }

    private void Write(string name, string text) => File.WriteAllText(Path.Combine(folder, name), text);
}
