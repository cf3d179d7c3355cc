using SpringQms.Quality.Cards;
using SpringQms.Quality.Trials;

namespace SpringQms.Documents.Cards;

/// <summary>How pages and papers word the grounds of a card that was not simply calculated and tried.</summary>
public static class CardGrounds
{
    /// <summary>One paragraph for each of its adoption, overruling, waived trial and withdrawal.</summary>
    public static IEnumerable<string> GroundsOf(this CardWords words, Card card)
    {
        if (card.Withdrawal is { } withdrawal)
        {
            var person = words.Person(withdrawal.Stamp.By);
            var day = words.DayOf(withdrawal.Stamp.At);
            yield return words.Translate(
                $"This card is invalid. {person} withdrew its adoption on {day}: {withdrawal.Reason}"
            );
        }

        foreach (var paragraph in AdoptionOf(words, card))
        {
            yield return paragraph;
        }

        if (card.Content.Overruling is { } overruling)
        {
            yield return words.Of(overruling.Objection);
            yield return words.Translate(
                $"The calculation failed. {overruling.ApproverName} overruled it "
                    + $"on the evidence of a passed trial: {overruling.Reason}"
            );
        }

        if (card.Content.Waiver is { } waiver)
        {
            yield return words.Of(waiver);
        }
    }

    /// <summary>The signer's reason, unless those paragraphs already give it.</summary>
    public static string? OtherReason(this Card card) =>
        card.Content is { Waiver: not null } or { Adoption: null, Overruling: null } ? card.Approval.Reason : null;

    /// <summary>Why the card was signed although its calculation is not FIT, if a reason was given.</summary>
    internal static string? ReasonForSigning(this Card card) =>
        card.Content.Overruling?.Reason ?? card.Content.Adoption?.OwnReason ?? card.Approval.Reason;

    public static string Of(this CardWords words, CalculationContested objection) =>
        words.Translate($"{words.Person(objection.Stamp.By)} contested the failed calculation: {objection.Reason}");

    public static string Of(this CardWords words, Waiver waiver) =>
        words.Translate(
            $"No new trial is needed: the calculation and the manufacture are the same as in revision "
                + $"{waiver.CardRevision}. Changed: {ChangesOf(words, waiver)}. Reason for the revision: "
                + $"{waiver.Reason}"
        );

    public static string Of(this CardWords words, KnownSettings settings)
    {
        var known =
            from column in KnownSettingsColumns.All
            let value = column.Read(settings)
            where value is not null
            select $"{column.Title[words.Language]}: {value}";
        return string.Join("; ", known);
    }

    /// <summary>The days of a trial's steps that were entered on a later day; null if there are none.</summary>
    public static string? EarlierDaysOf(this CardWords words, Trial trial)
    {
        DateTimeOffset?[] moments = [trial.Coiling.DoneAt, trial.HeatTreatment?.DoneAt, trial.LoadTest?.DoneAt];
        var days = moments.OfType<DateTimeOffset>().Select(words.DayOf).Distinct().ToList();
        return days is [] ? null : string.Join(", ", days);
    }

    internal static string ChangesOf(this CardWords words, Waiver waiver)
    {
        var changes =
            from change in waiver.Changes
            let name = words.Of(FieldNames.NameOf(change.Field))
            select $"{name}: {change.Before ?? "—"} → {change.After ?? "—"}";
        return string.Join("; ", changes);
    }

    private static IEnumerable<string> AdoptionOf(CardWords words, Card card)
    {
        if (card.Content.Adoption is not { } adoption)
        {
            yield break;
        }

        yield return words.Translate(
            $"This part is adopted: its card is based on the earlier approval \"{adoption.Approval}\", and "
                + $"not on a trial."
        );
        if (card.AdoptionCorrection is { } correction)
        {
            var day = words.DayOf(correction.Stamp.At);
            yield return words.Translate(
                $"On {day} the earlier approval was corrected to \"{correction.Approval}\": {correction.Reason}"
            );
        }

        yield return words.Translate($"Reason for the adoption: {adoption.Reason}");
        if (adoption.OwnReason is { } own)
        {
            yield return words.Translate($"The calculation failed. The part was adopted all the same: {own}");
        }
    }
}
