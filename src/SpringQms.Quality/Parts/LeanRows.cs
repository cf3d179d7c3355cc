using System.Text.Json;
using System.Text.Json.Nodes;
using SpringQms.Calculations;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Parts;

/// <summary>
/// The rows of parts, cards and trials, with references in place of what their events hold. A fact is always followed
/// directly by its results, in the order of <see cref="Reactions"/>, which is how their versions are known.
/// </summary>
internal static class LeanRows
{
    public static JsonObject Of(Part part)
    {
        var row = JsonOf(part with { Verification = null, ToleranceCheck = null, CoilingPlan = null, Trials = [] });
        row["updated"] = EventReference.To(part.Updated.Version, nameof(Entry.Stamp));
        var drawn = part.Submitted.Version;
        if (part.Verification is not null)
        {
            row["verification"] = EventReference.To(drawn + 1, nameof(VerificationRun.Verification));
        }

        if (part.ToleranceCheck is not null)
        {
            row["toleranceCheck"] = EventReference.To(drawn + 2, nameof(ToleranceChecked.ToleranceCheck));
        }

        if (part.CoilingPlan is not null)
        {
            row["coilingPlan"] = EventReference.To(drawn + 3, nameof(CoilingPlanned.CoilingPlan));
        }

        row["trials"] = new JsonArray([.. part.Trials.Select(Of)]);
        return row;
    }

    public static JsonObject Of(Card card)
    {
        var row = JsonOf(card with { Approval = null! });
        row["approval"] = EventReference.To(card.Approval.Stamp);
        return row;
    }

    public static JsonObject Of(TrialRecord record)
    {
        var row = JsonOf(record with { Trial = null });
        if (record.Trial is { } trial)
        {
            row["trial"] = Of(trial);
        }

        return row;
    }

    private static JsonObject Of(Trial trial)
    {
        var row = JsonOf(
            trial with
            {
                Coiling = null!,
                HeatTreatment = null,
                Correction = null,
                LoadTest = null,
                LoadResult = null,
            }
        );
        row["coiling"] = EventReference.To(trial.Coiling.Stamp);
        if (trial.HeatTreatment?.Stamp is { } treated)
        {
            row["heatTreatment"] = EventReference.To(treated);
            if (trial.Correction is not null)
            {
                row["correction"] = EventReference.To(treated.Version + 1, nameof(HeatTreatCorrected.Correction));
            }
        }

        if (trial.LoadTest?.Stamp is { } tested)
        {
            row["loadTest"] = EventReference.To(tested);
            if (trial.LoadResult is not null)
            {
                row["loadResult"] = EventReference.To(tested.Version + 1, nameof(LoadResultEvaluated.Result));
            }
        }

        return row;
    }

    private static JsonObject JsonOf<T>(T value) => JsonSerializer.SerializeToNode(value, Json.Stored)!.AsObject();
}
