using Marten;

namespace SpringQms.Quality.Store;

[Obsolete("Cards are always stored whole. Remove the call.")]
public static class LeanCards
{
    /// <summary>Changes nothing.</summary>
    public static Task SwitchLeanCardsAsync(this IDocumentStore store, bool isOn) => Task.CompletedTask;
}
