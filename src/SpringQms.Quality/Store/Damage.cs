using System.Text.Json;

namespace SpringQms.Quality.Store;

/// <summary>Stored JSON that the program did not write.</summary>
internal static class Damage
{
    /// <summary>Whether parsing, hashing or folding such JSON can end in this exception.</summary>
    public static bool Caused(Exception error) =>
        error
            is JsonException
                or InvalidOperationException
                or KeyNotFoundException
                or FormatException
                or ArgumentException
                or NullReferenceException
                or OverflowException
                or NotSupportedException;
}
