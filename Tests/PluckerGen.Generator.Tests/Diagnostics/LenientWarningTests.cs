using System.Diagnostics;
using System.Xml.Linq;

namespace PluckerGen.Generator.Tests.Diagnostics;

/// <summary>Warnings that the first release did not have fail no build unless the user asks.</summary>
public sealed class LenientWarningTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void TheListHasEveryLaterWarning() => Assert.Equal(
        new PluckerAnalyzer().SupportedDiagnostics.Select(rule => rule.Id).Except(["PLK101", "PLK102", "PLK103"]).Order(),
        XDocument.Parse(Repository.Read("Runtime/Warnings.targets")).Descendants("_PluckerGenLenientWarnings").Single().Value.Split(';'));

    // The settings come after the import, and overwrite what is there.
    [Fact]
    public async Task TheUsersOwnSettingsStand()
    {
        await File.WriteAllTextAsync(Path.Combine(folder, "User.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <Import Project="{Path.Combine(Repository.Root, "PluckerGen.targets")}" />
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <WarningsAsErrors>nullable;PLK105</WarningsAsErrors>
                <WarningsNotAsErrors>CS0618</WarningsNotAsErrors>
              </PropertyGroup>
            </Project>
            """);
        string[] arguments = ["msbuild", "-t:_PluckerGenKeepWarningsLenient", "-getProperty:WarningsNotAsErrors,MSBuildWarningsNotAsErrors"];
        using Process process = Process.Start(new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true })!;
        string output = await process.StandardOutput.ReadToEndAsync();

        Assert.Contains("\"WarningsNotAsErrors\": \"CS0618;PLK104;PLK106;PLK107\"", output, StringComparison.Ordinal);
        Assert.Contains("\"MSBuildWarningsNotAsErrors\": \"CS0618;PLK104;", output, StringComparison.Ordinal);
    }
}
