using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.PeriodicTests;

/// <summary>A kind of periodic test.</summary>
public enum PeriodicTestKind
{
    /// <summary>Endurance under repeated load.</summary>
    Fatigue,

    /// <summary>The loss of force under lasting load.</summary>
    Relaxation,

    /// <summary>The structure and the decarburised layer of the steel.</summary>
    Metallography,

    /// <summary>Every size and requirement of the drawing.</summary>
    FullLayout,

    /// <summary>Anything else.</summary>
    OtherTest,
}

/// <summary>
/// The springs that a periodic test speaks for. Exactly one of the part, the family and the grade is given.
/// </summary>
/// <param name="PartNumber">One part.</param>
/// <param name="Family">The parts of one family.</param>
/// <param name="Grade">The cards whose material names this grade, such as 60С2А.</param>
/// <param name="WireDiameter">With a grade, only wire or bar of this nominal diameter, mm.</param>
public sealed record TestScope(
    string? PartNumber = null,
    string? Family = null,
    string? Grade = null,
    double? WireDiameter = null
)
{
    internal void Validate(FaultList faults)
    {
        Identifier.Validate("details.scope.partNumber", PartNumber, faults, required: PartNumber is not null);
        Identifier.Validate("details.scope.family", Family, faults, required: Family is not null);
        Identifier.Validate("details.scope.grade", Grade, faults, required: Grade is not null);
        if (new[] { PartNumber, Family, Grade }.Count(name => name is not null) != 1)
        {
            faults.Add(
                InputCodes.Contradiction,
                "details.scope",
                Translate("name exactly one of these: a part, a family or a grade")
            );
        }

        if (WireDiameter is { } diameter && faults.Number("details.scope.wireDiameter", diameter) && Grade is null)
        {
            faults.Add(
                InputCodes.Contradiction,
                "details.scope.wireDiameter",
                Translate("give a diameter only together with a grade")
            );
        }
    }
}

/// <summary>What a plant says of a periodic test. It falls due by whichever of its intervals ends first.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Scope">The springs that it speaks for.</param>
/// <param name="EveryMonths">The months for which a pass holds.</param>
/// <param name="EverySprings">The springs that may be put into production after a pass.</param>
/// <param name="Requirement">How it is made, and what passes it.</param>
public sealed record TestDetails(
    PeriodicTestKind Kind,
    TestScope Scope,
    int? EveryMonths = null,
    int? EverySprings = null,
    string? Requirement = null
)
{
    private const int MostMonths = 120;

    internal void Validate(FaultList faults)
    {
        Scope.Validate(faults);
        faults.Reason(Requirement, "details.requirement", required: false);
        if (EveryMonths is < 1 or > MostMonths)
        {
            faults.Add(InputCodes.OutOfRange, "details.everyMonths", Translate($"must be from 1 to {MostMonths}"));
        }

        if (EverySprings < 1)
        {
            faults.Add(InputCodes.OutOfRange, "details.everySprings", Translate("must be greater than zero"));
        }

        if ((EveryMonths ?? EverySprings) is null)
        {
            var cause = Translate("give an interval in months, in springs or in both");
            faults.Add(InputCodes.Required, "details.everyMonths", cause);
        }
    }
}
