namespace SpringQms.Documents.Cards;

public sealed partial class CardWords
{
    // Stored results cite clauses and write formulas in English; these are the only words in them.
    private static readonly Text[] Citation =
    [
        Russian.Translate("RTM", context: "citation"),
        Russian.Translate("GOST", context: "citation"),
        Russian.Translate("OST", context: "citation"),
        Russian.Translate("MU", context: "citation"),
        Russian.Translate("table", context: "citation"),
        Russian.Translate("appendix", context: "citation"),
        Russian.Translate("drawing", context: "citation"),
        Russian.Translate("control plan", context: "citation"),
        Russian.Translate("given", context: "citation"),
        Russian.Translate("plant", context: "citation"),
        Russian.Translate("elastica", context: "citation"),
        Russian.Translate("beam theory", context: "citation"),
        Russian.Translate("elastoplastic bending", context: "citation"),
        Russian.Translate("seating of coils", context: "citation"),
        Russian.Translate("certificate", context: "citation"),
        Russian.Translate("Kaverin, Pokhabov", context: "citation"),
        Russian.Translate("route", context: "citation"),
        Russian.Translate("set", context: "citation"),
        Russian.Translate("need", context: "citation"),
        Russian.Translate("target", context: "citation"),
        Russian.Translate("treated", context: "citation"),
        Russian.Translate("coiled", context: "citation"),
        Russian.Translate("trial", context: "citation"),
        Russian.Translate("before", context: "citation"),
        Russian.Translate("after", context: "citation"),
        Russian.Translate("handbook", context: "citation"),
        Russian.Translate("our rule", context: "citation"),
        Russian.Translate("unconfirmed", context: "citation"),
        Russian.Translate("assumed", context: "citation"),
    ];

    /// <summary>A stored source or formula, in the reader's language.</summary>
    public string Cite(string text)
    {
        var translated =
            Language == Language.En
                ? text
                : Citation.Aggregate(text, (cited, word) => cited.Replace(word.En, Of(word), StringComparison.Ordinal));
        var secondHand = Translate("not checked against a standard", context: "citation");
        return translated.Replace(OneSource.Mark, $", {secondHand}", StringComparison.Ordinal);
    }
}
