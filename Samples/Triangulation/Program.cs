using Samples;
using Triangulation;
using Triangulation.Input;
using Triangulation.Output;

const string Help = """
    Usage: Triangulation [FOLDER] [OPTIONS]
    Triangulates 3D lines from two or more images, and compares the result with the textbook methods. Writes the lines
    to triangulation.obj, and draws triangulation.png. Without FOLDER, the scene is synthetic. FOLDER holds:
      NAME.P         for each view, its 3x4 camera matrix
      NAME.lines     for each view, a segment per row: x0 y0 x1 y1
      *nview-lines   a row per 3D line, a column per view in file-name order: a zero-based segment, or * if unseen
    Options:
      --output FOLDER           where both files go, in place of the current folder
      --tolerance PIXELS        reject mismatches: views farther from their line, and lines whose views do not overlap. Try 3
      --max-error PIXELS        leave out of the OBJ the lines whose RMS error is larger
      --max-deviation DEGREES   leave out of the OBJ the lines that one pixel of noise would turn by more
      --reference FILE          measure these lines too: x0 y0 z0 x1 y1 z1 for each row of *nview-lines
    """;

if (Usage.IsAskedFor(args))
{
    return Usage.Explain(args, Help);
}

Options options;
Scene scene;
try
{
    options = Options.Parse(args);
    scene = options.Folder is null ? SyntheticScene.Create(pixelNoise: 0.5, new Random(1)) : SceneReader.Read(options.Folder);
    scene = options.Reference is null ? scene : ReferenceReader.AddTo(scene, options.Reference);
}
catch (OptionException problem)
{
    return Usage.Refuse(problem.Message, Help);
}
catch (InputException problem)
{
    Console.Error.WriteLine(problem.Message);
    return 1;
}

var reconstruction = Reconstruction.Of(scene, options.Tolerance);
Report.PrintCounts(reconstruction);
if (reconstruction.Fits.Count == 0)
{
    Console.Error.WriteLine($"{options.Folder ?? scene.Name}: no line could be triangulated.");
    return 1;
}

Report.PrintErrors(reconstruction);
Report.PrintExport(reconstruction, options.Limits);

var output = new OutputFolder(options.Output, options.Folder);
Fit[] exported = [.. reconstruction.Fits.Where(options.Limits.Keep)];
if (exported.Length == 0)
{
    // MeshLab refuses an OBJ without vertices.
    Console.Error.WriteLine("No OBJ: the limits leave no line. If an earlier run wrote triangulation.obj, that file is unchanged.");
}

bool isSaved = exported.Length > 0 && output.TrySave("OBJ", "triangulation.obj", ObjFile.Of(reconstruction.Scene, exported));
if (Picture.TryDraw(reconstruction, options.Limits) is { } picture)
{
    isSaved &= output.TrySave("picture", "triangulation.png", picture);
}

// Without --output the table may be all that was wanted, so a file that fails is only a warning.
return isSaved || options.Output is null ? 0 : 1;
