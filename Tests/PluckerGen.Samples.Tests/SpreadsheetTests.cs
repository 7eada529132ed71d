using System.Text.RegularExpressions;
using PluckerGen.Samples.Tests.Support;
using Samples;
using Triangulation;
using Triangulation.Input;

namespace PluckerGen.Samples.Tests;

/// <summary>Tables that passed through a spreadsheet give the scene that plain ones give, or a reason.</summary>
public sealed class SpreadsheetTests : IDisposable
{
    private readonly ScratchFolder folder = TinyScene.Write();
    private readonly string plain;

    public SpreadsheetTests() => plain = Read();

    public void Dispose() => folder.Dispose();

    public static TheoryData<string, string, bool> Forms => new()
    {
        { ",", ".", false }, { ", ", ".", false }, { ";", ".", false }, { ";", ",", false }, { "\t", ",", false }, { " ", ",", false },
        { ",", ".", true }, { ",", ",", true }, { ";", ",", true }, { "\t", ".", true },
    };

    [Theory]
    [MemberData(nameof(Forms))]
    public void ReadsEverySeparatorAndDecimalMark(string separator, string decimalMark, bool isQuoted)
    {
        foreach (string heading in new[] { "", "sep=;\n", $"Wadham College, view 1; 2024{separator}\n{separator}\nwhat{separator}where\n" })
        {
            foreach (string padding in new[] { "", separator })
            {
                foreach (var (name, text) in TinyScene.Files)
                {
                    string cells = Regex.Replace(text.Replace(".", decimalMark), @"\S+", isQuoted ? "\"$0\"" : "$0");
                    File.WriteAllText(folder[name], heading + cells.Replace(" ", separator).Replace("\n", padding + "\r\n") + padding);
                }

                Assert.Equal(plain, Read());
            }
        }
    }

    [Theory]
    [InlineData("a.lines", "x0 y0 x1 y1\npx px px px\n2.5 2 5 6\n0 4 7.5 2")]
    [InlineData("a.lines", "Segments of view 1\n2.5 2 5 6\n0 4 7.5 2")]
    [InlineData("a.lines", "X0,X1,Y0,Y1\n2.5,5,2,6\n0,7.5,4,2")]
    [InlineData("a.lines", "id,x1,y1,x2,y2\n7,2.5,2,5,6\n3,0,4,7.5,2")]
    [InlineData("a.lines", ",a,b,c,d\n0,2.5,2,5,6\n1,0,4,7.5,2")]
    [InlineData("a.lines", ",2.5,2,5,6\n,,,,\n,0,4,7.5,2")]
    [InlineData("a.lines", "2.5,2,5,6,\"roof; left, top\"\n0,4,7.5,2,")]
    [InlineData("a.lines", "2.5 2 5 6 a b c d e\n0 4 7.5 2 f g h i j")]
    [InlineData("a.lines", "2.5,2,5,6\n\"# a note, in words\",,,\n0,4,7.5,2")]
    [InlineData("b.lines", "\u22122.5 4 5 2\n0 2 2.5 6")]
    [InlineData("b.lines", "-2,500;4,000;5,000;2,000\n0;2,000;2,500;6,000")]
    [InlineData("b.P", "\"10,000.0\",0,0,\"-10,000.0\"\n0,\"8,000.0\",0,0\n0,0,1000,0")]
    [InlineData("b.P", "10.000,0;0;0;-10.000,0\n0;8 000,0;0;0\n0;0;1000;0")]
    [InlineData("b.P", "10\u00A0000,0\t0\t0\t-10\u00A0000,0\n0\t8000\t0\t0\n0\t0\t1000\t0")]
    [InlineData("nview-lines", "0,1,0\n1,0,")]
    [InlineData("nview-lines", "c,a,b\n0,0,1\n*,1,0")]
    [InlineData("nview-lines", "view 1,view 2,view 3\n0,1,0\n1,0,*")]
    public void ReadsWhatCanMeanOnlyOneThing(string name, string text)
    {
        File.WriteAllText(folder[name], text);
        Assert.Equal(plain, Read());
    }

    [Theory]
    [InlineData("001,002,003\n0,1,0\n1,0,*")]
    [InlineData("003,001,002,note\n0,0,1,roof\n*,1,0,")]
    public void ViewsWithNumbersForNamesCanHeadTheMatches(string matches)
    {
        foreach (string name in TinyScene.Files.Keys.Where(name => name.Contains('.')))
        {
            File.Move(folder[name], folder[$"00{name[0] - 'a' + 1}{name[1..]}"]);
        }

        File.WriteAllText(folder["nview-lines"], matches);
        Assert.Equal(plain, Read());
    }

    [Theory]
    [InlineData("1,234\t2\t5\t6\n0\t4\t7\t2", ":1: the comma in '1,234' could mark decimals or thousands.")]
    [InlineData("0,4,7,2\n\"1,234\",2,5,6", ":2: the comma in '1,234' could mark decimals or thousands.")]
    [InlineData("2.125;2;5;6\n0;4;7,5;2", ":2: '7,5' has a comma, but '2.125' on line 1 has a point.")]
    [InlineData(
        "2,5,2,0,5,0,6,0\n0,0,4,0,7,5,2,0", ":1: expected 4 values, but found 8 whole numbers, so some commas could mark decimals.")]
    [InlineData("2.5,2,5,6\n0,4,7,5,2", ":2: expected 4 columns, as on line 1, but found 5.")]
    [InlineData("0,1,2,3\n2.5,2,5,6\n0,4,7.5,2", ":1: this could be a header that numbers the columns, or a row.")]
    [InlineData("no,a,b,c,d\n1,2.5,2,5,6\n2,0,4,7.5,2", ":2: the first column could number the rows, or hold values.")]
    [InlineData("left,top,5,6\n0,4,7.5,2", ":1: this could be a header, or a row with words in place of numbers.")]
    [InlineData("about 2.5,2,5,6\n0,4,7.5,2", ":1: 'about 2.5' is not a number.")]
    [InlineData("n/a,n/a,n/a,n/a\n0,4,7.5,2", ":1: 'n/a' is not a number.")]
    [InlineData("#DIV/0!,2,5,6\n0,4,7.5,2", ":1: '#DIV/0!' is not a number.")]
    [InlineData("2.5,,5,6\n0,4,7.5,2", ":1: expected a number, but found an empty cell.")]
    [InlineData("2.5,2,5,6\nx0,y0,x1,y1\n0,4,7.5,2", ":2: 'x0' is not a number.")]
    public void RefusesWhatCouldBeMisread(string segments, string message)
    {
        File.WriteAllText(folder["a.lines"], segments);
        Assert.StartsWith(folder["a.lines"] + message, Assert.Throws<InputException>(Read).Message);
    }

    private string Read()
    {
        Scene scene = SceneReader.Read(folder.Path);
        IEnumerable<string> cameras = scene.Views.Select(view => string.Join(' ', view.Camera.Matrix));
        IEnumerable<string> tracks = scene.Tracks.Select(track =>
            string.Join(' ', track.Sightings.Select(seen => (seen.View.Camera.Centre.X, seen.Segment.Start, seen.Segment.End))));
        return string.Join('\n', cameras.Concat(tracks));
    }
}
