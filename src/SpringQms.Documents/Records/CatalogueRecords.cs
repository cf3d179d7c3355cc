using SpringQms.Quality.Catalogue;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class CatalogueRecords
{
    private static readonly EventWording Retired = Event<CatalogueItemRetired>(Translate("Retired"));

    public static RecordType Material { get; } =
        new()
        {
            StreamPrefix = CatalogueItem.IdOfMaterial(""),
            Name = Terms.Say("material"),
            Page = "/materials?material=",
            NumberIn = first => (first as MaterialDefined)?.Material.Name,
            Events =
            [
                Event<MaterialDefined>(Translate("Material defined"), (defined, _) => [defined.Material.Source]),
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
            Events = [Event<MachineDefined>(Translate("Machine defined")), Retired],
        };
}
