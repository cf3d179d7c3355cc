using SpringQms.Calculations.Units;
using SpringQms.Documents.Fields;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Wire;

internal static class StressUnits
{
    public static IEnumerable<Choice> Choices =>
        Enum.GetValues<UnitSystem>().Select(one => new Choice(FormText.Spell(one), Unit.Name(Unit.Stress.In(one))));
}
