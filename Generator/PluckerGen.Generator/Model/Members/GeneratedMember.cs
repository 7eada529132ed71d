namespace PluckerGen.Generator.Model.Members;

/// <summary>One overload of a public method, in <see cref="MemberTable"/>. Each exists once, so it is equal by reference.</summary>
internal sealed class GeneratedMember(Family family, bool isStatic, MemberType returns, string name, Doc doc, Parameter[] parameters)
{
    public Feature Feature => family.Feature;

    public Yielding Yielding => family.Yielding;

    public bool IsStatic => isStatic;

    public MemberType Returns => returns;

    public string Name => name;

    public Doc Doc => doc;

    public IReadOnlyList<Parameter> Parameters => parameters;

    /// <summary>The overload with one more parameter at the end.</summary>
    public GeneratedMember With(Parameter last, Doc? otherDoc = null) =>
        new(family, isStatic, returns, name, otherDoc ?? doc, [.. parameters, last]);
}

/// <summary>A parameter of a generated member.</summary>
internal sealed record Parameter(MemberType Type, string Name, string Doc)
{
    public bool IsOut { get; init; }
}

/// <summary>A member's tooltip, and when it throws an <c>ArgumentException</c>.</summary>
internal sealed record Doc(string Summary, string? Throws = null)
{
    /// <summary>Stands for the number of coordinates in a line, in any documentation.</summary>
    public const string CoordinateCount = "{2n}";
}

/// <summary>Members that come together, and give way to the user's code by the same rule.</summary>
internal sealed record Family(Feature Feature, Yielding Yielding)
{
    public GeneratedMember Instance(MemberType returns, string name, Doc doc, params Parameter[] parameters) =>
        new(this, isStatic: false, returns, name, doc, parameters);

    public GeneratedMember Static(MemberType returns, string name, Doc doc, params Parameter[] parameters) =>
        new(this, isStatic: true, returns, name, doc, parameters);
}

/// <summary>What turns a member on.</summary>
internal enum Feature
{
    Always,

    /// <summary>A dimension of at most <see cref="LineModel.LargestCovarianceDimension"/>.</summary>
    Covariance,

    Geometry,

    /// <summary>Geometry whose vector is that of <c>System.Numerics</c>, so that its matrix is at hand too.</summary>
    NumericsGeometry,
}

/// <summary>When a member is left out. Under every rule, that includes a field, property or type of its name in the struct.</summary>
internal enum Yielding
{
    /// <summary>The rule for every new member: the struct, an extension or a static import has its name.</summary>
    ToItsName,

    /// <summary>Only for released members: the struct has a method with its signature.</summary>
    ToItsSignature,

    /// <summary>Only for released members: the signatures match, apart from <c>in</c> and optional parameters.</summary>
    ToANearTwin,

    /// <summary>Only for released members: it would take a call away from another method, or make one ambiguous.</summary>
    ToASharedCall,
}
