using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Model;
using PluckerGen.Generator.Model.Members;

namespace PluckerGen.Generator.Reading;

/// <summary>Finds which generated members would clash with the user's own, or take over from them.</summary>
internal sealed class ClashReader
{
    private readonly LineModel model;
    private readonly Signatures signatures;
    private readonly TakeoverReader takeovers;
    private readonly ISymbol[] declared;

    public ClashReader(Candidate candidate, LineModel model, ITypeSymbol direction)
    {
        this.model = model;
        signatures = new Signatures(candidate, model, direction);
        takeovers = new TakeoverReader(candidate, signatures);

        // A member may share its name with neither its type nor that type's parameters.
        INamedTypeSymbol line = candidate.Type;
        IEnumerable<ISymbol> parameters = line.PrimaryConstructor()?.Parameters ?? Enumerable.Empty<ISymbol>();
        declared = [line, .. line.TypeParameters, .. line.GetMembers(), .. parameters];
    }

    public Clashes Read() => new(
        MemberTable.All.Where(member => model.Has(member.Feature) && Yields(member)).ToEquatableArray(),
        HasOwnCorrected: declared.Any(symbol => symbol.Name == MemberTable.Corrected.Name),
        HelperPrefix());

    private bool Yields(GeneratedMember ours)
    {
        ISymbol[] namesakes = [.. declared.Where(symbol => symbol.Name == ours.Name)];
        return namesakes.Any(symbol => symbol is not IMethodSymbol method || signatures.AreTwins(ours, method)) || ours.Yielding switch
        {
            Yielding.ToItsName => namesakes.Length > 0 || takeovers.IsNameInSight(ours.Name),
            Yielding.ToANearTwin => namesakes.OfType<IMethodSymbol>().Any(method => signatures.AreNearTwins(ours, method)),
            Yielding.ToASharedCall => takeovers.WouldTakeACall(ours),
            _ => false,
        };
    }

    private string HelperPrefix()
    {
        string prefix = Clashes.None.HelperPrefix;
        while (declared.Any(symbol => Helper.Names.Any(helper => symbol.Name.StartsWith(prefix + helper, StringComparison.Ordinal))))
        {
            prefix += "_";
        }

        return prefix;
    }
}
