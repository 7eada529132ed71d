using System.Numerics;
using DualQuaternions;
using Samples;

if (args.Length > 0)
{
    return Usage.Explain(args, "Usage: DualQuaternions\nBlends two rigid poses and repairs each blend without changing its rotation.");
}

Pose from = Pose.Rigid(Quaternion.CreateFromAxisAngle(Vector3.UnitX, float.DegreesToRadians(20)), new Vector3(1, 0, 0));
Pose to = Pose.Rigid(Quaternion.CreateFromAxisAngle(Vector3.UnitZ, float.DegreesToRadians(120)), new Vector3(0, 2, 3));

Console.WriteLine("Two rigid poses, blended as dual quaternions. A rigid pose has |real| = 1 and real.dual = 0.");
Console.WriteLine();
Console.WriteLine("        Blend                 Corrected(0).WithUnitDirection()    Corrected()");
Console.WriteLine("Share   |real|   real.dual    |real|   real.dual   Turned by      Turned by");
foreach (float share in new[] { 0, 0.25f, 0.5f, 0.75f, 1 })
{
    Pose blend = Pose.Blend(from, to, share);
    Pose repaired = blend.Repaired();
    Console.WriteLine($"{share,5:F2}   {Constraints(blend)}    {Constraints(repaired)}   {Turn(blend, repaired)}      {Turn(blend, blend.Corrected())}");
}

Console.WriteLine();
Console.WriteLine("'Turned by' is the change in the blend's rotation. Corrected() shares the repair between both halves.");
return 0;

static string Constraints(Pose pose) => $"{pose.Real.Length():F4}   {pose.KleinResidual(),9:0.0e+0}";

static string Turn(Pose before, Pose after) => $"{before.DegreesTo(after),5:F2} deg";
