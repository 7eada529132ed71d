using Samples;
using Triangulation;
using Triangulation.Input;
using Triangulation.Output;

const string Help = """
    Usage: Triangulation [FOLDER]
    Triangulates 3D lines from two or more images, compares three ways to correct them, and draws triangulation.png
    in the current folder. Without FOLDER, the scene is synthetic. FOLDER holds:
      NAME.P         for each view, its 3x4 camera matrix
      NAME.lines     for each view, a segment per row: x0 y0 x1 y1
      *nview-lines   a row per 3D line, a column per view in file-name order: a zero-based segment, or * if unseen
    """;

string[] unexpected = [.. args.Where((argument, position) => position > 0 || argument is "" or ['-', ..])];
if (unexpected.Length > 0)
{
    return Usage.Explain(unexpected, Help);
}

string? folder = args.FirstOrDefault();
Scene scene;
try
{
    scene = folder is null ? SyntheticScene.Create(pixelNoise: 0.5, new Random(1)) : SceneReader.Read(folder);
}
catch (InputException problem)
{
    Console.Error.WriteLine(problem.Message);
    return 1;
}

var reconstruction = Reconstruction.Of(scene);
Report.PrintCounts(reconstruction);
if (reconstruction.Fits.Count == 0)
{
    Console.Error.WriteLine($"{folder}: no line could be triangulated.");
    return 1;
}

Report.PrintErrors(reconstruction);
PictureFile.Save(reconstruction, folder);
return 0;
