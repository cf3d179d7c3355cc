using SpringQms.Quality.Complaints;

namespace SpringQms.Documents.Cards;

public static class ComplaintWords
{
    /// <summary>One of a complaint's quantities, with its unit.</summary>
    public static string Amount(this CardWords words, double? amount, ComplaintQuantities of) =>
        amount switch
        {
            null => words.Translate("not known"),
            { } weight when of.IsWeight => words.Kilograms(weight),
            { } springs => words.Translate($"{(long)springs} pcs"),
        };

    /// <summary>The next deadline of an open complaint, and otherwise how it ended.</summary>
    public static string ProgressOf(this CardWords words, Complaint complaint) =>
        complaint.NextDeadline is { } due
            ? words.Translate($"{Terms.Of(due.Step)}: by {words.Of(due.DueOn)}")
            : Terms.Of(complaint.Status)[words.Language];
}
