namespace PluckerGen.Generator.Tests.Docs;

/// <summary>Compiles both calls of each row in the table of arguments that do not convert.</summary>
public class TroubleshootingTests
{
    public static TheoryData<string, string, string> Rows()
    {
        var rows = new TheoryData<string, string, string>();
        string page = Repository.Read("docs/troubleshooting.md");
        foreach (string[] row in Markdown.TableRows(page, "| You have | This fails | With | Write instead |"))
        {
            rows.Add(row[1].Trim('`'), row[2], row[3].Trim('`'));
        }

        return rows;
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void TheWrongCallDrawsItsErrorAndTheRightOneCompiles(string wrong, string error, string right)
    {
        Assert.Equal([error], Calling(wrong).Diagnostics.Select(found => found.Id).Distinct());
        Calling(right).AssertClean();
    }

    private static Build Calling(string call) => new($$"""
        [Plucker(Geometry = true)]
        partial record struct Ray(Vector3 Direction, Vector3 Moment);

        static class User
        {
            static Action Call(Ray ray, List<Ray> list, double[] doubles, float[,] square, Plane plane) => () => {{Used(call)}};
        }
        """);

    /// <summary>A dropped result would draw a warning of its own.</summary>
    private static string Used(string call) => call.StartsWith("ray.", StringComparison.Ordinal) ? $"Console.WriteLine({call})" : call;
}
