using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Tests.Simulation;

/// <summary>One operation of a simulated part's route.</summary>
internal sealed record Step(int Number, OperationKind Kind, string Equipment)
{
    public (double Lower, double Upper)? Celsius { get; init; }

    public double? LongestWaitHours { get; init; }

    public bool IsCoiling => Kind == OperationKind.CoilingOnMandrel;

    public OperationDraft Draft =>
        new(Kind, Equipment, Celsius is var (lower, upper) ? [new("celsius", lower, lower, upper)] : null)
        {
            LongestWaitHours = LongestWaitHours,
        };

    public bool Allows(double? celsius) => !(celsius < Celsius?.Lower || celsius > Celsius?.Upper);
}

/// <summary>The valve spring, with one of two routes. Their tempering limits overlap, so they share charges.</summary>
internal sealed record SimulatedPart(string Name, IReadOnlyList<Step> Steps, IReadOnlyList<PlanLine> Plan)
{
    /// <summary>The position of a spring that has had its last operation.</summary>
    public const int End = int.MaxValue;

    public const string Diameter = "outerDiameter";
    public const string Force = "force2";

    /// <summary>A reading within the drawing's limits, and one beyond them.</summary>
    public static IReadOnlyDictionary<string, (double Good, double Bad)> Readings { get; } =
        new Dictionary<string, (double, double)>
        {
            ["wireDiameter"] = (4.5, 4.9),
            [Diameter] = (38.6, 45),
            ["totalCoils"] = (8.5, 11),
            ["force1"] = (15.4, 25),
            [Force] = (37.8, 50),
        };

    public static SimulatedPart Planned { get; } =
        new(
            "planned",
            [
                new(10, OperationKind.CoilingOnMandrel, "Coiler"),
                new(20, OperationKind.Tempering, "Furnace 1") { Celsius = (390, 410) },
                new(30, OperationKind.Setting, "Press"),
                new(40, OperationKind.Coating, "Plating line"),
            ],
            [
                Final("wireDiameter", new(SampleKind.Fixed, 1)),
                Final(Diameter, new(SampleKind.Fixed, 4)),
                Final("totalCoils", new(SampleKind.Fixed, 1)),
                Final("force1", new(SampleKind.Fixed, 2)),
                Final(Force, new(SampleKind.All)),
            ]
        );

    /// <summary>It has no control plan, and must be baked within a day of its coating.</summary>
    public static SimulatedPart Baked { get; } =
        new(
            "baked",
            [
                new(10, OperationKind.CoilingOnMandrel, "Coiler"),
                new(20, OperationKind.Tempering, "Furnace 1") { Celsius = (400, 430) },
                new(30, OperationKind.Coating, "Plating line"),
                new(40, OperationKind.Baking, "Oven") { Celsius = (180, 220), LongestWaitHours = 24 },
            ],
            []
        );

    public static IReadOnlyList<SimulatedPart> Both { get; } = [Planned, Baked];

    public OperationDraft[] Route => [.. Steps.Select(step => step.Draft), new(OperationKind.Inspection)];

    public Step StepOf(int number) => Steps.First(step => step.Number == number);

    public int After(int number) => Steps.FirstOrDefault(step => step.Number > number)?.Number ?? End;

    /// <summary>Null where every spring is checked. Without a plan, one spring is.</summary>
    public int? SampleOf(string key) => Plan is [] ? 1 : Plan.First(line => line.Characteristic == key).Sample.Size;

    private static PlanLine Final(string key, SampleRule sample) =>
        new(key, CharacteristicClass.Major, InspectionStage.Final, sample);
}
