namespace PluckerGen.KernelGenerator;

/// <summary>Arithmetic on a 128-, 256- or 512-bit register. It never fuses or estimates, so each lane matches scalar code.</summary>
internal sealed class VectorLanes(Precision precision, int bits) : Lanes(precision)
{
    public int Bits => bits;

    public string Api => $"Vector{bits}";

    public override int Count => bits / 8 / Precision.Size;

    public override string Type => $"{Api}<{Precision.Keyword}>";

    public override string ConditionType => Type;

    public override string And => "&";

    public override string Or => "|";

    public override string Not => "~";

    public override Number Broadcast(string scalar) => Named($"{Api}.Create({scalar})");

    public override Number Sqrt(Number value) => Call($"{Api}.Sqrt({value})");

    public override Number Abs(Number value) => Call($"{Api}.Abs({value})");

    public override Condition Compare(Number left, string symbol, Number right)
    {
        string comparison = symbol switch
        {
            "==" => "Equals",
            "<" => "LessThan",
            "<=" => "LessThanOrEqual",
            ">" => "GreaterThan",
            ">=" => "GreaterThanOrEqual",
            _ => throw new ArgumentOutOfRangeException(nameof(symbol)),
        };
        return new Condition(this, $"{Api}.{comparison}({left}, {right})");
    }

    public override Number Choose(Condition condition, Number ifTrue, Number ifFalse) =>
        Call($"{Api}.ConditionalSelect({condition}, {ifTrue}, {ifFalse})");

    public override FormattableString None(Condition condition) => $"{this.BitPerLane(condition)} == 0";
}
