using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Formulas;

/// <summary>Mirrors the runtime's <c>CorrectionMethod</c>, in names and values.</summary>
internal enum Method
{
    Lmpc,
    Bs,
    BsLsvd,
}

/// <summary>Chooses the formula of a method.</summary>
internal static class Formula
{
    /// <summary>Works out the valid pair (x, y) nearest to (a, b).</summary>
    public static (Vector X, Vector Y) Correct(Method method, FormulaWriter writer, Vector a, Vector b, Weight weight) => method switch
    {
        Method.Lmpc => Lmpc.Correct(writer, a, b, weight),
        Method.Bs => BartoliSturm.Correct(writer, a, b, weight, new JacobiSvd()),
        Method.BsLsvd => BartoliSturm.Correct(writer, a, b, weight, new ClosedFormSvd()),
        _ => throw new ArgumentOutOfRangeException(nameof(method)),
    };
}
