namespace PluckerGen.Generator.Printing;

/// <summary>
/// What a formula is worked out on. Each named quantity becomes a C# local; subclasses decide whether a vector
/// becomes n locals or a loop, and what happens to a line that the formula turns down.
/// </summary>
internal abstract class Worksheet(CodeWriter code, Lanes lanes)
{
    private Condition? iterating;

    public Lanes Lanes => lanes;

    /// <summary>The size, relative to its input, at or below which a computed vector is only rounding.</summary>
    public virtual Number Noise => lanes.Constant(lanes.Precision.Noise);

    /// <summary>Whether both halves are known to be finite and of about unit length.</summary>
    public virtual bool IsRescaled => false;

    /// <summary>The writer, for the next statement.</summary>
    public virtual CodeWriter Code => code;

    public void Note(string comment) => Code.Comment(comment);

    public virtual Number Let(string name, Number value)
    {
        Code.Wrapped($"{lanes.Type} {name} = {value};");
        return lanes.Named(name);
    }

    public virtual Condition Let(string name, Condition value)
    {
        Code.Wrapped($"{lanes.ConditionType} {name} = {value};");
        return new Condition(lanes, name);
    }

    /// <summary>Names a constant, where a reader will see it.</summary>
    public virtual Number Const(string name, Number value) => value;

    public abstract Vector Let(string name, Vector value);

    /// <summary>Names u·v, summed in the order that <see cref="SummationOrder"/> lays down.</summary>
    public abstract Number Dot(string name, Vector u, Vector v);

    /// <summary>One constant for dimensions up to <paramref name="limit"/>, and another above it.</summary>
    public abstract Number ByDimension(int limit, double upToLimit, double above);

    /// <summary>States that the rest of the formula holds only for lines that meet the condition.</summary>
    public abstract void Require(Condition condition);

    /// <summary>
    /// Marks a point where what follows must wait for a root or a division, so that a kernel can turn to other lines
    /// meanwhile. Nothing that was updated may be used beyond it.
    /// </summary>
    public virtual void EndStage()
    {
    }

    /// <summary>Two vectors that <see cref="Update(Vector, Vector, Vector, Vector)"/> may overwrite.</summary>
    public virtual (Vector First, Vector Second) Variables(string firstName, Vector first, string secondName, Vector second) =>
        (Let(firstName, first), Let(secondName, second));

    /// <summary>Overwrites both variables at once, so each new value may use both old ones.</summary>
    public abstract void Update(Vector first, Vector newFirst, Vector second, Vector newSecond);

    /// <summary>Overwrites a named number, except in lanes that have finished iterating.</summary>
    public void Update(Number variable, Number value) =>
        Code.Wrapped($"{variable} = {iterating?.Choose(value, variable) ?? value};");

    public void Iterate(string counter, int limit, Action body)
    {
        using (Code.Block($"for (int {counter} = 0; {counter} < {limit}; {counter}++)"))
        {
            body();
        }

        iterating = null;
    }

    /// <summary>Leaves <see cref="Iterate"/> once the condition holds in no lane.</summary>
    public void ContinueWhile(string name, Condition condition)
    {
        Condition unfinished = Let(name, condition);
        iterating = lanes.Count > 1 ? unfinished : null;
        using (Code.Block($"if ({lanes.None(unfinished)})"))
        {
            Code.Line("break;");
        }
    }

    /// <summary>A sheet for 2-vectors that writes to the same place.</summary>
    public virtual Worksheet Plane() => new UnrolledSheet(Code, lanes, 2);
}
