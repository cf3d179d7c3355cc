using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Parts;

/// <summary>The calculated results of a part's drawing, heat treatment or load test, not yet appended.</summary>
/// <param name="Fact">The stamp of the event that called for the calculation.</param>
internal sealed record PartCalculation(Part Part, Stamp Fact, PartEntry[] Results)
{
    private static readonly Type[] FactsAndResults =
    [
        .. EntryTypes.Names.Keys.Where(type =>
            type.IsAssignableTo(typeof(IAwaitsCalculation)) || type.IsAssignableTo(typeof(IJudgement))
        ),
    ];

    /// <summary>Whether appending the results will raise a report.</summary>
    public bool HasFailures => Results.OfType<IJudgement>().Any(result => result.Checks.Failures() is not []);

    /// <summary>Locks a part, and finds the event whose results are not stored yet, if there is one.</summary>
    public static async Task<Entry?> FindDueAsync(UnitOfWork work, string partId) =>
        await work.FindLastAsync(partId, FactsAndResults) is IAwaitsCalculation and Entry fact ? fact : null;

    /// <summary>Locks a part and calculates what it is waiting for. Null if it is waiting for nothing.</summary>
    public static async Task<PartCalculation?> RunAsync(UnitOfWork work, string partId)
    {
        if (await FindDueAsync(work, partId) is not { } fact)
        {
            return null;
        }

        var part = (await work.OpenAsync(partId)).Entries.Fold<Part>()!;
        return fact is DrawingSubmitted or DrawingRevised
            ? OfDrawing(part, await work.LibraryAsync())
            : new(part, fact.Stamp, ResultsOfTrialStep(fact, part));
    }

    /// <summary>Calculates the drawing of a part's latest revision.</summary>
    public static PartCalculation OfDrawing(Part part, Library plantLibrary) =>
        new(part, part.Submitted, Assess(part, plantLibrary));

    /// <summary>Appends the results, and raises a report on each one that has a failed check.</summary>
    public async Task AppendAsync(UnitOfWork work)
    {
        var stream = await work.OpenAsync(Part.Id);
        var stamped = Array.ConvertAll(Results, result => stream.Append(result, Author.ReactingTo(Fact)));
        foreach (var result in stamped)
        {
            if (result is IJudgement judgement && judgement.Checks.Failures() is [_, ..] failures)
            {
                var draft = new ReportDraft(judgement.Origin, Fact.By) { Findings = failures };
                await work.RaiseReportAsync(draft, Part.Number, Part.Revision, Author.ReactingTo(result.Stamp));
            }
        }
    }

    private static PartEntry[] ResultsOfTrialStep(Entry fact, Part part) =>
        (fact, part) switch
        {
            (HeatTreated, { Verification: { } verification, LatestTrial: { } trial }) =>
            [
                new HeatTreatCorrected(
                    trial.Number,
                    Correction.Calculate(verification, trial.Measurements, LastSet(part))
                ),
            ],
            (LoadTested tested, { Verification: { } verification, LatestTrial: { } trial }) =>
            [
                new LoadResultEvaluated(
                    trial.Number,
                    LoadResult.Evaluate(verification, trial.Measurements, tested.Before, tested.After)
                ),
            ],
            _ => throw new InvalidOperationException($"No calculation is known for the event {fact.Stamp.Address}."),
        };

    private static PartEntry[] Assess(Part part, Library plantLibrary)
    {
        var library = part.Library with { Machines = plantLibrary.Machines };
        var (verification, tolerances, plan) = Calculator.AssessStored(part.Drawing, library);
        return
        [
            new VerificationRun(part.Revision, verification),
            new ToleranceChecked(part.Revision, tolerances),
            new CoilingPlanned(part.Revision, plan),
        ];
    }

    private static double? LastSet(Part part) =>
        part.Trials.Select(trial => trial.LoadResult?.Set).LastOrDefault(set => set is not null);
}
