using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Reading;

namespace PluckerGen.Generator.Diagnostics;

/// <summary>Recognises a vector type that keeps unit length, which writing its components would break.</summary>
internal static class UnitVectors
{
    private static readonly string[] Normalised = ["normalized", "normalised", "versor"];
    private static readonly string[] Negations = ["non", "not", "un", "with", "per"];
    private static readonly string[] Directions = ["direction", "dir", "normal", "axis"];

    /// <summary>After "unit", any other word makes it a unit of measure or a piece in a game, as in UnitPosition.</summary>
    private static readonly string[] AfterUnit =
    [
        .. Directions, "vector", "vec", "v", "quaternion", "quat", "dual", "complex", "rotation", "length", "norm", "sphere",
        "float", "double", "f", "d", "xy", "xyz",
    ];

    /// <summary>Libraries whose direction types are known to normalise.</summary>
    private static readonly string[] Libraries = ["MathNet.Spatial", "Macad.Occt"];

    /// <summary>The outermost such type in a member, or null.</summary>
    public static ITypeSymbol? In(CoordinateMember member, Candidate candidate) =>
        member.AndParts.FirstOrDefault(part => !part.IsScalar && KeepsUnitLength(part, candidate))?.Stored.Type;

    // A build cannot see the code of another project, so neither may an editor, which would then warn of more.
    private static bool KeepsUnitLength(CoordinateMember vector, Candidate candidate) => vector.Stored.Type is INamedTypeSymbol type
        && (NameSaysUnit(type.Name) || (candidate.Declares(type) ? Normalises(vector, type, candidate) : IsGuardedDirection(vector, type)));

    private static bool NameSaysUnit(string name)
    {
        string[] words = [.. Words.Of(name)];
        return Enumerable.Range(0, words.Length)
            .Where(i => i == 0 || !Negations.Contains(words[i - 1]))
            .Any(i => Normalised.Contains(words[i]) || (words[i] == "unit" && (i + 1 == words.Length || AfterUnit.Contains(words[i + 1]))));
    }

    /// <summary>Without its code, a direction's name counts only if the library is known, or lets no one choose the components.</summary>
    private static bool IsGuardedDirection(CoordinateMember vector, INamedTypeSymbol type) => Words.Has(type.Name, Directions)
        && (Libraries.Any(library => type.ContainingNamespace.ToDisplayString().StartsWith(library, StringComparison.Ordinal))
            || !(HasOpenComponent(vector) || type.InstanceConstructors.Any(constructor => IsPublicWayIn(constructor, vector))));

    private static bool IsPublicWayIn(IMethodSymbol method, CoordinateMember vector) =>
        method.DeclaredAccessibility == Accessibility.Public && TakesComponents(method, vector);

    /// <summary>A plain vector may have a factory or a second constructor that normalises, so all the usual ways in must do so.</summary>
    private static bool Normalises(CoordinateMember vector, INamedTypeSymbol type, Candidate candidate)
    {
        IEnumerable<IMethodSymbol> factories = HasOpenComponent(vector) ? [] : type.GetMembers().OfType<IMethodSymbol>().Where(IsFactory);
        IMethodSymbol[] ways =
        [
            .. type.InstanceConstructors.Concat(factories)
                .Where(method => method.DeclaredAccessibility != Accessibility.Private && TakesComponents(method, vector))
                .GroupBy(method => (IsHidden: method.DeclaredAccessibility != Accessibility.Public, IsFactory: method.IsStatic))
                .OrderBy(group => group.Key)
                .Take(1).SelectMany(group => group),
        ];
        IEnumerable<IMethodSymbol> setters =
            vector.Parts.Select(part => (part.Stored.Symbol as IPropertySymbol)?.SetMethod).OfType<IMethodSymbol>();
        return (ways.Length > 0 && ways.All(MindsTheLength)) || setters.Any(MindsTheLength);

        bool MindsTheLength(IMethodSymbol method) => LengthLogic.IsIn(method, candidate);
    }

    private static bool HasOpenComponent(CoordinateMember vector) => vector.Parts.Any(part => part.Stored.Symbol
        is IFieldSymbol { IsReadOnly: false, DeclaredAccessibility: Accessibility.Public }
        or IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Public });

    /// <summary>One that is named for trusting its caller says nothing against the others.</summary>
    private static bool IsFactory(IMethodSymbol method) => method.IsStatic
        && method.Parameters.Where(parameter => parameter.RefKind == RefKind.Out).Select(parameter => parameter.Type)
            .Append(method.ReturnType).Any(made => SymbolEqualityComparer.Default.Equals(made, method.ContainingType))
        && !Words.Has(method.Name, ["unchecked", "unsafe", "raw", "trusted"])
        && !method.Name.StartsWith("FromNormal", StringComparison.Ordinal);

    /// <summary>Whether it takes the coordinates one by one, or in one value. An axis and an angle do not count.</summary>
    private static bool TakesComponents(IMethodSymbol method, CoordinateMember vector)
    {
        IParameterSymbol[] given =
            [.. method.Parameters.Where(parameter => parameter.RefKind != RefKind.Out && !IsLeftOut(parameter, vector))];
        return given is [{ Type: var whole }]
            ? !SymbolEqualityComparer.Default.Equals(whole, method.ContainingType) && MayHold(whole, vector)
            : given.Length == vector.Storage.Count && given.All(parameter => LengthLogic.IsReal(parameter.Type));
    }

    // An optional flag that is off by default may be what turns normalising on.
    private static bool IsLeftOut(IParameterSymbol parameter, CoordinateMember vector) =>
        parameter is { HasExplicitDefaultValue: true, ExplicitDefaultValue: not false }
        && !(LengthLogic.IsReal(parameter.Type) && parameter.Ordinal < vector.Storage.Count
            && LengthLogic.IsReal(FirstBeside(parameter).Type));

    private static IParameterSymbol FirstBeside(IParameterSymbol parameter) => ((IMethodSymbol)parameter.ContainingSymbol).Parameters[0];

    private static bool MayHold(ITypeSymbol type, CoordinateMember vector) => StorageReader.HasRunTimeLength(type)
        || vector.Parts.Any(part => !part.IsScalar && SymbolEqualityComparer.Default.Equals(part.Stored.Type, type))
        || (type is INamedTypeSymbol { SpecialType: SpecialType.None } named && StoredMember.AllOf(named).Length == vector.Storage.Count);
}
