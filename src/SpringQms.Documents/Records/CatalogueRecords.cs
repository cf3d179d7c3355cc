using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;
using SpringQms.Quality.Catalogue;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class CatalogueRecords
{
    private static readonly EventWording Retired = Event<CatalogueItemRetired>(Translate("Taken out of use"));

    public static RecordType Material { get; } =
        new()
        {
            StreamPrefix = CatalogueItem.IdOfMaterial(""),
            Name = Terms.Say("material"),
            Page = "/materials?material=",
            NumberIn = first => (first as MaterialDefined)?.Material.Name,
            Events =
            [
                Event<MaterialDefined>(Translate("Material added to the catalogue"), (defined, words) =>
                    [.. FiguresOf(defined.Material, words)]
                ),
                Retired,
            ],
        };

    public static RecordType Machine { get; } =
        new()
        {
            StreamPrefix = CatalogueItem.IdOfMachine(""),
            Name = Terms.Say("machine"),
            Page = "/machine?number=",
            NumberIn = first => (first as MachineDefined)?.Machine.Model,
            Events =
            [
                Event<MachineDefined>(Translate("Machine added to the catalogue"), (defined, words) =>
                    [.. FiguresOf(defined.Machine, words)]
                ),
                Retired,
            ],
        };

    private static IEnumerable<string> FiguresOf(PlantMaterial material, CardWords words)
    {
        var values = FieldSets.Material.Write(material);
        var given = FieldSets.Material.Fields.Where(field => values.ContainsKey(field.Path));

        // The figures of one row of a list, such as a wire and its strength, are told together.
        return given
            .Where(field => field.Path is not ("name" or "units"))
            .GroupBy(field => field.Section is "" ? field.Path : field.Section)
            .Select(row => row.Select(field => Stated(field, values[field.Path], material.Units ?? default, words)))
            .Select(row => string.Join("; ", row));
    }

    private static IEnumerable<string> FiguresOf(PlantMachine machine, CardWords words)
    {
        var values = FieldSets.Machine.Write(machine);
        var kinds = Text.Join(", ", (machine.Kinds ?? []).Select(Terms.Say));
        return FieldSets
            .Machine.Fields.Where(field => field.Kind == FieldKind.Size && values.ContainsKey(field.Path))
            .Select(field => Stated(field, values[field.Path], default, words))
            .Prepend(kinds[words.Language]);
    }

    private static string Stated(Field field, string value, UnitSystem units, CardWords words)
    {
        var name = field.Unit is { } unit ? words.WithUnit(field.Name, unit.In(units)) : field.Name[words.Language];
        var written = field.Kind == FieldKind.Text ? Text.Untranslated(value) : WrittenFigures.Of(value);
        var shown = field.Choices.FirstOrDefault(choice => choice.Value == value)?.Name ?? written;
        return $"{name}: {shown[words.Language]}";
    }
}
