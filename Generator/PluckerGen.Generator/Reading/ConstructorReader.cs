using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Diagnostics;
using PluckerGen.Generator.Model;

namespace PluckerGen.Generator.Reading;

/// <summary>Plans the private constructor that sets get-only properties.</summary>
internal sealed class ConstructorReader(Candidate candidate, StoredMember[] state)
{
    private readonly Initialiser[] initialisers = Initialiser.AllOf(candidate, state);
    private readonly IMethodSymbol? primary = candidate.Type.PrimaryConstructor();

    /// <summary>Whether a constructor of ours would do nothing but copy.</summary>
    public bool IsHarmless => !initialisers.Any(initialiser => initialiser.HasLogic)
        && (primary?.Parameters.All(parameter => parameter.RefKind == RefKind.None && CanBeDefault(parameter.Type)) ?? true);

    /// <param name="properties">The properties that the constructor sets.</param>
    public Constructor Read(StoredMember[] properties)
    {
        INamedTypeSymbol line = candidate.Type;
        StoredMember getOnly = properties.FirstOrDefault(property => property.Symbol is IPropertySymbol { SetMethod: null }) ?? properties[0];

        // Ours takes a line by reference first, so that no call of the user's can reach it by accident.
        int padding = 0;
        while (line.InstanceConstructors.Any(constructor => constructor.Parameters.Length == 1 + properties.Length + padding
            && constructor.Parameters[0].RefKind != RefKind.None && SymbolEqualityComparer.Default.Equals(constructor.Parameters[0].Type, line)))
        {
            padding++;
        }

        // If neither attribute can be seen, another generator supplies both.
        bool setsRequiredMembers = line.GetMembers().Any(IsRequired) || primary?.Attribute(Attributes.SetsRequiredMembers) is not null;
        if (setsRequiredMembers && IsDeclared(Attributes.RequiredMember) && !IsDeclared(Attributes.SetsRequiredMembers))
        {
            candidate.Report(Rules.NeedsSetsRequiredMembers, getOnly.Location, getOnly.Name);
        }

        return new Constructor(primary?.Parameters.Select(parameter => Argument(parameter, getOnly)).ToEquatableArray(), setsRequiredMembers, padding);
    }

    private static bool CanBeDefault(ITypeSymbol type) => type.TypeKind is not (TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Error);

    private static bool IsRequired(ISymbol member) => member is IFieldSymbol or IPropertySymbol && member.HasModifier("required");

    private static bool SameWord(string first, string second) => string.Equals(first.TrimStart('_'), second.TrimStart('_'), StringComparison.OrdinalIgnoreCase);

    /// <summary>The user's initialisers run again and may check their input, so they get a value that passed before.</summary>
    private ChainedArgument Argument(IParameterSymbol parameter, StoredMember getOnly)
    {
        Initialiser[] users = [.. initialisers.Where(initialiser => initialiser.Parameters.Contains(parameter.Name))];
        StoredMember? holder = users
            .Where(user => SameWord(user.Member.Name, parameter.Name) || user.Parameters.Count() == 1).Select(user => user.Member)
            .OrderByDescending(member => SameWord(member.Name, parameter.Name))
            .FirstOrDefault(member => member.IsPlain && SymbolEqualityComparer.Default.Equals(member.Type, parameter.Type));

        bool isDereferenced = parameter.Type is not { IsUnmanagedType: true, IsRefLikeType: false };
        bool defaultIsSafe = CanBeDefault(parameter.Type) && !users.Any(user => user.MayReject || (user.HasLogic && isDereferenced));

        // The geometry's factories start from the default line, whose members never passed.
        bool mayGetDefault = holder is null || candidate.WantsGeometry;
        if ((mayGetDefault && !defaultIsSafe) || parameter.RefKind is not (RefKind.None or RefKind.In) || parameter.Type is IPointerTypeSymbol or IFunctionPointerTypeSymbol)
        {
            candidate.Report(Rules.UnknownArgument, parameter.Locations[0], parameter.Name, getOnly.Name);
        }

        return new ChainedArgument(candidate.TypeNames.Of(parameter.Type), holder?.Symbol.EscapedName());
    }

    private bool IsDeclared(string attribute) =>
        candidate.Compilation.GetTypesByMetadataName(attribute).Any(candidate.CanAccess);
}
