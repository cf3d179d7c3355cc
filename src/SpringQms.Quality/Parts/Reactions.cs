using SpringQms.Calculations;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Parts;

/// <summary>The calculations that answer each fact.</summary>
internal static class Reactions
{
    public static async Task<PartEntry[]> ToAsync(PartEntry fact, Part part, UnitOfWork work) =>
        (fact, part) switch
        {
            (DrawingSubmitted or DrawingRevised, _) => Assess(part, await work.LibraryAsync()),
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
            _ => throw new InvalidOperationException($"Nothing answers {fact.Stamp.Address}."),
        };

    private static PartEntry[] Assess(Part part, Library current)
    {
        var (verification, tolerances, plan) = Calculator.AssessStored(
            part.Drawing,
            part.Library with
            {
                Machines = current.Machines,
            }
        );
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
