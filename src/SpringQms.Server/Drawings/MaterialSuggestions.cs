using SpringQms.Calculations;

namespace SpringQms.Server.Drawings;

internal static class MaterialSuggestions
{
    /// <summary>The plant's own first.</summary>
    public static string[] MaterialNames(this Library library) =>
        [.. library.Materials.Select(material => material.Name!), .. Library.StandardMaterials];
}
