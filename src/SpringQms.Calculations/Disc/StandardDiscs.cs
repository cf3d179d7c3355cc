namespace SpringQms.Calculations.Disc;

/// <summary>
/// The sources give no limit for a disc's stresses. Without the drawing's, the discs of DIN 2093 are the evidence.
/// </summary>
internal static class StandardDiscs
{
    private const string Source = "DIN 2093";

    // The highest σOM at flat of the standard's series A, B and C, in MPa, and the thickest of them. The discs with
    // contact flats are those of a nominal thickness above 6 mm.
    private static readonly (double FlatStress, double Thickest) WithoutFlats = (1679, 6);
    private static readonly (double FlatStress, double Thickest) WithFlats = (1754, 14);

    private static readonly Text AboveThem = Translate("When flat, this disc is stressed more than any standard disc.");

    private static readonly Text AmongThem = Translate(
        "When flat, this disc is stressed no more than the standard discs of spring steel."
    );

    private static readonly Text NotLikeThem = Translate(
        "A comparison with the standard discs proves only a disc of spring steel up to 6 mm thick, or up "
            + "to 14 mm with contact flats."
    );

    public static void Compare(Worksheet sheet, DiscStack stack, MaterialProperties material)
    {
        var stress = stack.Discs.Max(disc => -disc.FlatStress);
        var areThick = stack.Discs.All(disc => disc.HasFlats && disc.NominalThickness > WithoutFlats.Thickest);
        var like = areThick ? WithFlats : WithoutFlats;
        var limit = Limits.AtMost(Unit.Stress.Convert(like.FlatStress, UnitSystem.Newton, sheet.Units));
        if (!limit.Contains(stress))
        {
            sheet.Doubt("stress", stress, limit, Unit.Stress, Source, AboveThem, Lack.AllowableStress);
        }
        else if (material.IsSpringSteel && stack.Discs.All(disc => disc.NominalThickness <= like.Thickest))
        {
            sheet.Checks.Add(
                new("stress", Outcome.Pass, stress, null, limit.Upper, Unit.Stress.In(sheet.Units), Source)
                {
                    Note = AmongThem,
                }
            );
        }
        else
        {
            sheet.NotRun("stress", Unit.Stress, Source, NotLikeThem, Lack.AllowableStress);
        }
    }
}
