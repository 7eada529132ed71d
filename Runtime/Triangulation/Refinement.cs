using System.Runtime.CompilerServices;

namespace PluckerGen.Triangulation;

/// <summary>Gauss–Newton steps from a chart's zero to the nearest minimum of the pixel error.</summary>
internal struct Refinement
{
    private const int MostEvaluations = 200;

    /// <summary>A step that promises less than this part of the error is the last. It is under a 10,000th of the line's own scatter.</summary>
    private const double Converged = 1e-9;

    /// <summary>Keeps JᵀJ positive definite through rounding, where one view outweighs the others.</summary>
    private const double Damping = 1e-14;

    public Position Line;

    /// <inheritdoc cref="NormalEquations.Error"/>
    public double Error;

    public Factors Information;

    /// <summary>False if the error or its derivatives are undefined at the start.</summary>
    /// <param name="views">The views, in a chart.</param>
    /// <param name="negligible">An error that is only rounding.</param>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public bool TryRun<T>(ref Views<T> views, double negligible) where T : unmanaged
    {
        NormalEquations equations = default;
        Line = default;
        equations.Evaluate(ref views, Line);
        Error = equations.Error;
        if (!Information.TryFactor(equations, Damping))
        {
            return false;
        }

        Position step = Information.Solve(equations.Gradient);
        double promise = step.Dot(equations.Gradient), length = 1;
        Factors next = default;
        for (int evaluation = 1; evaluation < MostEvaluations; evaluation++)
        {
            Position trial = Line - (step * length);
            if (!(promise * length > (Converged * Error) + negligible))
            {
                if (length == 1)
                {
                    (Line, Error) = (trial, Math.Max(0, Error - promise));
                }

                break;
            }

            equations.Evaluate(ref views, trial);
            if (equations.Error < Error && next.TryFactor(equations, Damping))
            {
                (Line, Error, Information) = (trial, equations.Error, next);
                step = Information.Solve(equations.Gradient);
                (promise, length) = (step.Dot(equations.Gradient), 1);
            }
            else
            {
                length *= 0.25;
            }
        }

        return Real.IsFinite(Error);
    }
}
