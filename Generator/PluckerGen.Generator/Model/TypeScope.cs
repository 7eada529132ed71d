namespace PluckerGen.Generator.Model;

/// <summary>What it takes to declare another part of the struct.</summary>
/// <param name="ExternAliases">Those that its members' types are reached through.</param>
/// <param name="Namespace">Null for the global namespace.</param>
/// <param name="Containers">The types around the struct, outermost first.</param>
/// <param name="Line">The struct.</param>
internal sealed record TypeScope(EquatableArray<string> ExternAliases, string? Namespace, EquatableArray<TypeHeader> Containers, TypeHeader Line);

/// <summary>A type's keyword, such as <c>record struct</c>, and its name in C#, with any type parameters.</summary>
internal sealed record TypeHeader(string Keyword, string Name);
