using System.Numerics;
using PluckerGen;
using PluckerGen.Hosts;

var noisy = new OwnRay(new Vector3(1, 2, 3), new Vector3(4, 5, 6));
OwnRay own = noisy.Corrected();
LibraryRay[] theirs = [new(noisy.Direction, noisy.Moment)];
LibraryRay.Correct(theirs);

Console.WriteLine(own);
return !noisy.IsValid() && own.IsValid() && own == new OwnRay(theirs[0].Direction, theirs[0].Moment) ? 0 : 1;

[Plucker]
internal readonly partial record struct OwnRay(Vector3 Direction, Vector3 Moment);
