using System.Globalization;
using System.Text;
using PluckerGen.Samples.Tests.Support;
using Triangulation;
using Triangulation.Geometry;
using Triangulation.Input;

namespace PluckerGen.Samples.Tests;

public sealed class SceneReaderTests : IDisposable
{
    private readonly ScratchFolder folder = TinyScene.Write();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", "\n\n \t\n")]
    [InlineData("\n", "  \n  ")]
    [InlineData("\n", " # a note, in words\n# another\n")]
    [InlineData(" ", "\t")]
    [InlineData(" ", "\u00A0 ")]
    [InlineData("1 ", "+1.000e+00 ")]
    public void ReadsOtherSpellings(string plain, string spelling)
    {
        Rewrite(text => text.Replace(plain, spelling), Encoding.UTF8);
        AssertReadsTinyScene();
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    public void FollowsAByteOrderMark(string encoding)
    {
        Rewrite(text => text.TrimEnd(), Encoding.GetEncoding(encoding));
        AssertReadsTinyScene();
    }

    [Fact]
    public void IgnoresTheLocale()
    {
        CultureInfo original = CultureInfo.CurrentCulture, decimalComma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (decimalComma.NumberFormat.NumberDecimalSeparator, decimalComma.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = decimalComma;
        try
        {
            AssertReadsTinyScene();
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void IgnoresFurtherSegmentColumns()
    {
        File.WriteAllText(folder["a.lines"], "2.5 2 5 6 24.6 1.3\n0 4 7.5 2 16.6 1.4\n");
        AssertReadsTinyScene();
    }

    [Fact]
    public void IgnoresOtherFilesAndTheCaseOfEndings()
    {
        File.WriteAllText(folder["._a.P"], "\0");
        File.WriteAllText(folder["l3d"], "1 2 3 4 5 6");
        File.Move(folder["nview-lines"], folder["tiny.NVIEW-LINES"]);
        File.Move(folder["b.P"], folder["b.p"]);
        AssertReadsTinyScene();
    }

    [Theory]
    [InlineData("1e300")]
    [InlineData("-1e-300")]
    public void IgnoresTheScaleOfACamera(string scale)
    {
        File.WriteAllText(folder["a.P"], $"{scale} 0 0 0\n0 {scale} 0 0\n0 0 {scale} 0\n");
        Assert.Equal(new Pixel(0.25, 0.5), SceneReader.Read(folder.Path).Views[0].Camera.Project(new Vec3(1, 2, 4)));
    }

    private void Rewrite(Func<string, string> change, Encoding encoding)
    {
        foreach (var (name, text) in TinyScene.Files)
        {
            File.WriteAllText(folder[name], change(text), encoding);
        }
    }

    private void AssertReadsTinyScene()
    {
        Scene scene = SceneReader.Read(folder.Path);
        Assert.Equal(["a", "b", "c"], scene.Views.Select(view => view.Name));
        Assert.Equal([3, 2], scene.Tracks.Select(track => track.Sightings.Count));
        Assert.All(scene.Views.Zip<View, Vec3>([new(0, 0, 0), new(1, 0, 0), new(0, 1, 0)]),
            view => Assert.Equal(0, (view.First.Camera.Centre - view.Second).Length, 1e-15));
        Assert.Equal(
            [("a", 2.5, 2, 5, 6), ("b", 0, 2, 2.5, 6), ("c", 2.5, 0, 5, 4), ("a", 0, 4, 7.5, 2), ("b", -2.5, 4, 5, 2)],
            scene.Tracks.SelectMany(track => track.Sightings)
                .Select(seen => (seen.View.Name, seen.Segment.Start.X, seen.Segment.Start.Y, seen.Segment.End.X, seen.Segment.End.Y)));
    }
}
