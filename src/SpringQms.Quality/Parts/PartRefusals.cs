namespace SpringQms.Quality.Parts;

internal static class PartRefusals
{
    public static Fault NotFound(string number) =>
        Refusals.NotFound("partNumber", Translate("part", context: "what was not found"), number);

    public static Fault Obsolete(Part part) =>
        new(RuleCodes.Obsolete, null, Translate($"Part {part.Number} is obsolete."));
}
