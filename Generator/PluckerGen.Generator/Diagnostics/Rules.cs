using Microsoft.CodeAnalysis;

namespace PluckerGen.Generator.Diagnostics;

/// <summary>Every diagnostic. Each has one cause, and a section in docs/diagnostics.md.</summary>
internal static class Rules
{
    public const string Category = "PluckerGen";
    private const string Marks = "[PluckerDirection] and [PluckerMoment]";

    public static readonly DiagnosticDescriptor NotPartial = Error(
        "PLK001", "A line and the types around it must be partial",
        "Add 'partial' to '{0}', so that methods can be generated for '{1}'");

    public static readonly DiagnosticDescriptor NotAStruct = Error(
        "PLK002", "A line must be a struct",
        "'{0}' is not a struct; make it one, or move its coordinates into a struct marked [Plucker]");

    public static readonly DiagnosticDescriptor RefStruct = Error(
        "PLK003", "A line cannot be a ref struct",
        "Remove 'ref' from '{0}', since a span cannot hold ref structs; to correct spans of coordinates, use PluckerCorrection");

    public static readonly DiagnosticDescriptor FileLocal = Error(
        "PLK004", "A line cannot be file-local",
        "Replace 'file' on '{0}' with 'internal', since generated methods go in another file");

    public static readonly DiagnosticDescriptor UnsupportedType = Error(
        "PLK005", "Coordinates must be float or double",
        "'{0}' has type '{1}', which does not hold float or double coordinates; "
        + $"change its type or, if it is other state, put {Marks} on the coordinates alone");

    public static readonly DiagnosticDescriptor GenericScalar = Error(
        "PLK006", "Coordinates cannot have a generic type",
        "The coordinates of '{0}' have the generic type '{1}'; declare one struct with float and one with double");

    public static readonly DiagnosticDescriptor RunTimeLength = Error(
        "PLK007", "Coordinates must be stored inside the struct",
        "'{0}' has type '{1}', whose length is known only at run time; "
        + "use a vector, an [InlineArray] or a fixed buffer, or call PluckerCorrection");

    public static readonly DiagnosticDescriptor OpaqueVector = Error(
        "PLK008", "A vector must be made of accessible scalars",
        "'{0}' has type '{1}', whose coordinates cannot be read and written; "
        + "use a struct of accessible floats or doubles, or one that stores its coordinates inside itself and has them all as "
        + "public, settable X, Y and Z properties");

    public static readonly DiagnosticDescriptor MixedPrecision = Error(
        "PLK009", "Coordinates must all have one type",
        $"'{{0}}' holds {{1}}, but '{{2}}' holds {{3}}; use one type or, if it is other state, put {Marks} on the coordinates alone");

    public static readonly DiagnosticDescriptor NeedsMarks = Error(
        "PLK010", "A line with other state needs marks",
        $"With '{{0}}', the struct is not just two vectors, 2n scalars or one buffer; put {Marks} on its coordinates");

    public static readonly DiagnosticDescriptor NeedsDimension = Error(
        "PLK011", "Loose scalars other than six need a stated dimension",
        $"'{{0}}' has {{1}} scalars, not 6; write [Plucker({{2}})] if all are coordinates, or else put {Marks} on those that are");

    public static readonly DiagnosticDescriptor WrongDimension = Error(
        "PLK012", "The stated dimension must match the members",
        "The stated dimension is {0}, but each half has {1} coordinates; write [Plucker({1})] or change the members");

    public static readonly DiagnosticDescriptor DimensionOutOfRange = Error(
        "PLK013", "The dimension must be from 2 to 1024",
        "The dimension is {0}; use one from 2 to 1024, or call PluckerCorrection for longer lines");

    public static readonly DiagnosticDescriptor UnequalHalves = Error(
        "PLK014", "The direction and the moment must be equally long",
        "The direction has {0} coordinates and the moment has {1}; give them the same number");

    public static readonly DiagnosticDescriptor MissingMark = Error(
        "PLK015", "Both halves need a mark",
        "'{0}' is marked [{1}], but no member is marked [{2}]; mark the other half too");

    public static readonly DiagnosticDescriptor BothMarks = Error(
        "PLK016", "A member cannot be in both halves",
        "'{0}' is marked as both direction and moment; remove one of the marks");

    public static readonly DiagnosticDescriptor NotPlainStorage = Error(
        "PLK017", "Coordinates must be in instance fields or auto-properties",
        "'{0}' is not an instance field or a plain auto-property, so it cannot hold coordinates; "
        + "keep them in one that is, and put any mark there");

    public static readonly DiagnosticDescriptor ConstructorParameter = Error(
        "PLK018", "Coordinates cannot be in a constructor parameter",
        "Generated methods cannot reach the parameter '{0}'; store it in a field or an auto-property, and put any mark there");

    public static readonly DiagnosticDescriptor OrderDependsOnFiles = Error(
        "PLK019", "The order of coordinates cannot depend on the order of files",
        "'{0}' and '{1}' are in different files, so neither comes first; declare them in one file");

    public static readonly DiagnosticDescriptor Overlap = Error(
        "PLK020", "Coordinates cannot overlap",
        $"'{{0}}' shares memory with '{{1}}'; change its FieldOffset, or put {Marks} on one view of the coordinates only");

    public static readonly DiagnosticDescriptor UnknownMethod = Error(
        "PLK021", "The method must be a CorrectionMethod",
        "{0} is not a correction method; use CorrectionMethod.Lmpc, Bs or BsLsvd");

    public static readonly DiagnosticDescriptor NoCoordinates = Error(
        "PLK022", "A line needs coordinates",
        "'{0}' stores nothing; add a direction and a moment, as fields or auto-properties");

    public static readonly DiagnosticDescriptor UnknownArgument = Error(
        "PLK023", "Get-only coordinates need a primary constructor that can be called again",
        "Setting '{1}' takes a call to the primary constructor, but no value is known to be safe for '{0}'; "
        + "give '{1}' a private setter, or make it a field");

    public static readonly DiagnosticDescriptor OldLanguage = Error(
        "PLK024", "Generated code needs C# 9",
        "This project uses C# {0}; set <LangVersion> to 9 or later");

    public static readonly DiagnosticDescriptor OddCount = Error(
        "PLK025", "Unmarked coordinates must split into two halves",
        "The {1} coordinates of '{0}' do not make a direction and a moment; "
        + $"use two vectors, 2n scalars or one buffer or vector of 2n, or put {Marks} on the coordinates");

    public static readonly DiagnosticDescriptor NeedsSetsRequiredMembers = Error(
        "PLK026", "Get-only coordinates beside required members need SetsRequiredMembers",
        "Setting '{0}' takes a constructor marked [SetsRequiredMembers], which this framework lacks; "
        + "declare that attribute, or give '{0}' a private setter");

    public static readonly DiagnosticDescriptor GeometryNeedsSpace = Error(
        "PLK027", "Geometry needs three dimensions",
        "The geometry members are for lines in 3D, but '{0}' has dimension {1}; "
        + "remove 'Geometry = true', or give each half three coordinates");

    public static readonly DiagnosticDescriptor MomentFirst = Warning(
        "PLK101", "The names say that the moment comes first",
        "'{0}' comes first, so it is read as the direction, but the names say otherwise; "
        + $"if it is the moment, swap the halves or put {Marks} on them, and if it is a point, store the moment (point × direction) "
        + "instead");

    public static readonly DiagnosticDescriptor NotAPluckerLine = Warning(
        "PLK102", "The names say that this is not a Plücker line",
        "'{0}' sounds like a point, which correction would move off its line; "
        + $"store the moment (point × direction) instead, or confirm the halves with {Marks}");

    public static readonly DiagnosticDescriptor StrayMark = Warning(
        "PLK103", "A mark has no effect here",
        "The mark on '{0}' has no effect; marks belong on the fields, properties and record parameters of a struct marked [Plucker]");

    // Runtime/Warnings.targets keeps the warnings from here on out of warnings-as-errors.
    public static readonly DiagnosticDescriptor DiscardedLine = Warning(
        "PLK104", "A new line is dropped",
        "'{0}' returns a new line and changes nothing, so this call has no effect; assign its result");

    public static readonly DiagnosticDescriptor PointAsHalf = Warning(
        "PLK105", "The names suggest a point",
        "'{0}' sounds like a point, which correction would move off its line; "
        + $"store a direction and the moment (point × direction) instead, or, if it is no point, confirm the halves with {Marks}");

    public static readonly DiagnosticDescriptor SecondHalfFirst = Warning(
        "PLK106", "The names suggest that the halves are swapped",
        "'{0}' comes first, so it is read as the direction (the real part, or the force), but the names say otherwise; "
        + $"if it is the moment, swap the halves or put {Marks} on them, and if it is a point, store the moment (point × direction) "
        + "instead");

    public static readonly DiagnosticDescriptor AlternatingHalves = Warning(
        "PLK107", "The scalars alternate between the halves",
        "'{0}' is read as the direction's second coordinate, but the names alternate between the halves; "
        + $"declare the whole direction first, or put {Marks} on the scalars");

    public static readonly DiagnosticDescriptor UnitVector = Warning(
        "PLK108", "A vector that keeps unit length cannot hold coordinates",
        "'{0}' holds a '{1}', which seems to keep unit length, but generated code writes its components directly and can give it "
        + "any length; use a plain vector type, and call WithUnitDirection() where you need a unit direction");

    /// <summary>Whether a warning came after the first release, and so must not fail a build unless the user asks.</summary>
    public static bool IsLenient(DiagnosticDescriptor warning) => string.CompareOrdinal(warning.Id, DiscardedLine.Id) >= 0;

    // Not tagged NotConfigurable: the compiler stops at such an error, before the analyzer gives other structs their warnings.
    private static DiagnosticDescriptor Error(string id, string title, string message) =>
        new(id, title, message, Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    private static DiagnosticDescriptor Warning(string id, string title, string message) =>
        new(id, title, message, Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
}
