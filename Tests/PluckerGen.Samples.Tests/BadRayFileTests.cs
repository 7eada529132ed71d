extern alias RayTableSample;

using PluckerGen.Samples.Tests.Support;
using RayTableSample::RayTable;
using RayTableSample::Samples;

namespace PluckerGen.Samples.Tests;

public sealed class BadRayFileTests
{
    private static readonly byte[] Good = NpyBytes.Of("<f4", "(6, 6)", new double[36]);

    [Theory]
    [InlineData("'<i8'", "(6,)", "it holds integers ('<i8'). Save an array of float16, float32 or float64.")]
    [InlineData("'|O'", "(6,)", "it holds Python objects.")]
    [InlineData("'<c8'", "(6,)", "it holds complex numbers ('<c8').")]
    [InlineData("'<f16'", "(6,)", "it holds values of type '<f16'.")]
    [InlineData("[('d', '<f4', (3,))]", "(6,)", "it holds records with named fields.")]
    [InlineData("'<f4'", "(3, 4)", "its shape (3, 4) has no axis of length 6")]
    [InlineData("'<f4'", "()", "its shape () has no axis of length 6")]
    [InlineData("'<f4'", "(-2, 6)", "its header is damaged: 'shape' is missing or unreadable.")]
    [InlineData("'<f4'", "(3, 6)", "this file is cut short: its shape (3, 6) needs 72 bytes, but 48 follow the header.")]
    [InlineData("'<f4'", "(4294967296, 4294967296, 6)", "this file is cut short: its shape (4294967296, 4294967296, 6) needs 442,")]
    [InlineData("'<f4'", "(0, 4294967296, 6)", "its shape (0, 4294967296, 6) is over the limit of 2,147,483,591 numbers.")]
    [InlineData("'<f4'", "(6,)", "24 more bytes follow its array.")]
    public void NamesAFaultInTheArray(string type, string shape, string cause) =>
        AssertRefused([.. NpyBytes.Header($"{{'descr': {type}, 'fortran_order': False, 'shape': {shape}, }}"), .. new byte[48]], cause);

    [Fact]
    public void NamesWhatIsNoArray()
    {
        AssertRefused([], "this file is empty.");
        AssertRefused([.. "PK\u0003\u0004 and so on"u8], "this is a zip archive, such as a .npz");
        AssertRefused([.. "1 2 3 4 5 6"u8], "this is not a .npy file.");
        AssertRefused([.. Good[..6], 4, .. Good[7..]], "its format version is 4.0.");
        AssertRefused([.. Good[..6], 2, 0, 255, 255, 255, 255], "its header is damaged: it claims to be 4,294,967,295 bytes long.");
    }

    [Fact]
    public void AFileMayBeCutAnywhere() =>
        Assert.All(Enumerable.Range(1, Good.Length - 1), length => AssertRefused(Good[..length], "this file is cut short"));

    [Theory]
    [InlineData("--output x.npy", "--output needs a FILE.npy to correct.")]
    [InlineData("a.npy --axis 1.5", "--axis needs a whole number, such as 1 or -1, but found '1.5'.")]
    [InlineData("a.npy --weight -1", "--weight needs a number, zero or more, such as 0.5 or inf, but found '-1'.")]
    [InlineData("a.npy --weight NaN", "--weight needs a number, zero or more, such as 0.5 or inf, but found 'NaN'.")]
    [InlineData("a.npy --tolerance 0", "--tolerance needs a number of degrees, above 0 and below 90, but found '0'.")]
    [InlineData("a.npy --moment-first=no", "Unexpected argument '--moment-first=no'.")]
    [InlineData("a.npy b.npy", "Unexpected argument 'b.npy'.")]
    public void NamesABadArgument(string commandLine, string message) =>
        Assert.Equal(message, Assert.Throws<OptionException>(() => Options.Parse(commandLine.Split(' '))).Message);

    [Theory]
    [InlineData("rays.npy", 2, "rays.npy: its shape (6, 6) has several axes of length 6. Choose --axis 0 or --axis 1.\nUsage: ")]
    [InlineData("rays.npy --axis -3", 2, "rays.npy: its shape (6, 6) has no axis -3 of length 6. Use --axis 0 or --axis 1.\nUsage: ")]
    [InlineData("absent.npy", 1, "absent.npy: this file is missing.\n")]
    [InlineData("rays.npy --axis 0 --output .", 1, ".: cannot be written. It is a folder.\n")]
    public void TheProgramGivesAMessageAndAnExitCode(string commandLine, int exitCode, string message)
    {
        using var file = new RayFile(Good);
        var run = SampleRun.In(file.Folder.Path, file.Folder.Path, "RayTable", commandLine.Split(' '));
        Assert.Equal(exitCode, run.ExitCode);
        Assert.StartsWith(message, run.Error);
        Assert.Equal(["rays.npy"], file.Folder.Names);
    }

    [Fact]
    public void AWriteThatFailsHalfWayKeepsTheEarlierFile()
    {
        using var file = new RayFile(Good);
        Assert.Equal("The disk is full.", WholeFile.TryWrite(file.Path, stream =>
        {
            stream.Write(new byte[100_000]);
            throw new IOException("The disk is full.");
        }));
        Assert.Equal(Good, File.ReadAllBytes(file.Path));
        Assert.Equal(["rays.npy"], file.Folder.Names);
    }

    private static void AssertRefused(byte[] content, string cause)
    {
        using var file = new RayFile(content);
        Assert.StartsWith($"{file.Path}: {cause}", Assert.Throws<InputException>(() => file.Correct()).Message);
        Assert.Equal(["rays.npy"], file.Folder.Names);
    }
}
