using System;
using System.Linq;
using static PluckerGen.Hosts.Exact;

namespace PluckerGen.Hosts
{
    /// <summary>Builds scenes from points, so that each answer is known from the points alone.</summary>
    internal sealed class GeometryChecks<TLine, TVector, T>
        where TLine : struct, IGeometry<TLine, TVector, T>
        where T : struct
    {
        private const int Scenes = 20;

        private readonly Space<TLine, TVector, T> space;
        private readonly Inputs inputs = new(3);
        private readonly Digest digest = new();

        public GeometryChecks(Space<TLine, TVector, T> space) => this.space = space;

        public Digest Run()
        {
            for (int scene = 0; scene < Scenes; scene++)
            {
                double[] p = Near(-1, 0, 1), q = Near(1, 1, 0);
                Factories(p, q);
                Measures(p, q, scale: scene % 3 == 0 ? 1 : scene % 3 == 1 ? 1e12 : 1e-12);
                Images(p, q);
            }

            return digest;
        }

        private static T Number(double value) => Scalar.Narrow<T>(value);

        private static void ExpectNear(double[] expected, T[] actual, string what) => Expect.That(
            Scalar.Widen(actual).Minus(expected).Length() <= 256 * Scalar.Epsilon<T>() * expected.Length(), $"accuracy of {what}");

        private void Factories(double[] p, double[] q)
        {
            double[] direction = q.Minus(p), first = Unit(Cross(direction, Near(0, 0, 3))), second = Cross(direction, first);
            Check(Through(p, direction), space.FromPoints(Vector(p), Vector(q)), "FromPoints");
            Check(Through(p, direction), space.FromPointAndDirection(Vector(p), Vector(direction)), "FromPointAndDirection");
            Check(Through(p, direction), space.FromPlanes(Vector(first), Number(-first.Dot(p)), Vector(second), Number(-second.Dot(p))), "FromPlanes");

            double[] matrix = Near(1, 0, 0).Then(Near(2, 0, 1)).Then(Near(0, -1, 0)).Then(Near(0, 1, 3)), moved = Apply(matrix, p);
            Check(Through(moved, Apply(matrix, q).Minus(moved)), space.FromPoints(Vector(p), Vector(q)).Transformed(Scalar.Narrow<T>(matrix)), "Transformed");
        }

        // A second line passes through a point that lies beside p, along the normal that the two directions share.
        private void Measures(double[] p, double[] q, double scale)
        {
            double[] direction = q.Minus(p), across = Near(0, 2, 2), gap = Cross(direction, across).Times(0.25), beside = p.Plus(gap);
            TLine line = space.FromPointAndDirection(Vector(q), Vector(direction.Times(scale))), other = space.FromPointAndDirection(Vector(beside), Vector(across));

            Check(p, line.ClosestPoint(Vector(beside)), "ClosestPoint");
            Check(gap.Length(), line.DistanceTo(Vector(beside)), "DistanceTo a point");
            Check(p, line.ClosestPoints(other).OnThis, "ClosestPoints on this line");
            Check(beside, line.ClosestPoints(other).OnOther, "ClosestPoints on the other");
            Check(gap.Length(), line.DistanceTo(other), "DistanceTo a line");
            Check(scale * direction.Dot(Cross(gap, across)), line.ReciprocalProduct(other), "ReciprocalProduct");

            // This ends in the host's own Math.Atan2, so its last bits stay out of the digest.
            ExpectNear(new[] { Math.Acos(Unit(direction).Dot(Unit(across))) }, new[] { line.AngleTo(other) }, "AngleTo");

            double[] normal = Near(2, 1, 0);
            Expect.That(line.TryIntersectPlane(Vector(normal), Number(-normal.Dot(p)), out TVector hit), "a line meets a plane");
            Check(p, hit, "TryIntersectPlane");
            Expect.That(space.TryIntersect(new[] { line, other }, out TVector middle), "two skew lines have a nearest point");
            Check(p.Plus(gap.Times(0.5)), middle, "TryIntersect");
        }

        private void Images(double[] p, double[] q)
        {
            double[][] centres = { Near(0, -3, -4), Near(-2, 3, -4), Near(3, 0, -5) };
            double[] centre = centres[0], start = Pixel(centre, p), end = Pixel(centre, q);
            T[] camera = Scalar.Narrow<T>(Camera(centre));
            Check(Through(centre, Unit(p.Minus(centre))), space.FromPixel(camera, Number(start[0]), Number(start[1])), "FromPixel");

            // An image line has no promised sign.
            double[] image = Cross(start.Append(1).ToArray(), end.Append(1).ToArray());
            TVector projected = space.FromPoints(Vector(p), Vector(q)).Project(camera);
            Check(image.Times(Math.Sign(image.Dot(Scalar.Widen(space.Components(projected)))) / end.Minus(start).Length()), projected, "Project");

            T[] cameras = Scalar.Narrow<T>(centres.SelectMany(Camera).ToArray()), covariance = new T[36];
            double[] segments = centres.SelectMany(view => Pixel(view, p).Then(Pixel(view, q))).ToArray();
            Expect.That(space.TryTriangulate(cameras, Scalar.Narrow<T>(segments), out TLine line, out PluckerFit fit, covariance), "three views give a line");
            Check(Through(p, Unit(q.Minus(p))), line, "TryTriangulate");

            // The true line is no farther from these ends than they were moved, so the best one is not either.
            double[] noise = inputs.Ordinary().Then(inputs.Ordinary()).Times(0.01);
            Expect.That(space.TryTriangulate(cameras, Scalar.Narrow<T>(segments.Plus(noise)), out line, out fit, covariance), "noisy views give a line");
            Expect.That(line.IsValid() && fit.PixelError > 0 && fit.PixelError <= noise.Length() / Math.Sqrt(6), "the fit is as close as the truth");
            digest.Add(space.Read(line));
            digest.Add(covariance);
            digest.Add(fit.PixelError, fit.DirectionDeviation);
        }

        private double[] Near(params double[] point) => point.Plus(inputs.Half().Times(0.25));

        private TVector Vector(double[] components) => space.Vector(Scalar.Narrow<T>(components));

        private void Check(double[] expected, TLine line, string what)
        {
            Expect.That(line.IsValid(), $"{what} gives a valid line");
            Check(expected, space.Read(line), what);
        }

        private void Check(double[] expected, TVector vector, string what) => Check(expected, space.Components(vector), what);

        private void Check(double expected, T number, string what) => Check(new[] { expected }, new[] { number }, what);

        private void Check(double[] expected, T[] actual, string what)
        {
            ExpectNear(expected, actual, what);
            digest.Add(actual);
        }
    }
}
