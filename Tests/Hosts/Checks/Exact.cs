using System.Linq;

namespace PluckerGen.Hosts
{
    /// <summary>Textbook geometry on arrays, from which the checks know their answers.</summary>
    internal static class Exact
    {
        public static double[] Cross(double[] u, double[] v) =>
            new[] { u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0] };

        public static double[] Unit(double[] vector) => vector.Times(1 / vector.Length());

        public static double[] Through(double[] point, double[] direction) => direction.Then(Cross(point, direction));

        public static double[] Apply(double[] matrix, double[] point) =>
            Enumerable.Range(0, 3).Select(row => matrix.Skip(4 * row).Take(3).ToArray().Dot(point) + matrix[4 * row + 3]).ToArray();

        public static double[] Camera(double[] centre) =>
            new[] { 2, 0, 0, -2 * centre[0], 0, 2, 0, -2 * centre[1], 0, 0, 1, -centre[2] };

        public static double[] Pixel(double[] centre, double[] point)
        {
            double[] image = Apply(Camera(centre), point);
            return new[] { image[0] / image[2], image[1] / image[2] };
        }
    }
}
