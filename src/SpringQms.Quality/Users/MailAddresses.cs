using System.Text.RegularExpressions;
using MimeKit;

namespace SpringQms.Quality.Users;

public static partial class MailAddresses
{
    /// <summary>Whether the text is one bare address. Its domain may be Cyrillic.</summary>
    public static bool IsOne(string text) =>
        text.Length <= 254 && Shape().IsMatch(text) && MailboxAddress.TryParse(text, out _);

    /// <summary>The address as it is stored; null for a blank one.</summary>
    internal static string? Read(string? typed, string field, FaultList faults)
    {
        var address = string.IsNullOrWhiteSpace(typed) ? null : typed.Trim();
        if (address is not null && !IsOne(address))
        {
            faults.Add(InputCodes.Unreadable, field, Translate("write one address, like qc@plant.example"));
        }

        return address;
    }

    [GeneratedRegex(@"\A[A-Za-z0-9_+'-]+(\.[A-Za-z0-9_+'-]+)*@[\p{L}0-9-]{1,63}(\.[\p{L}0-9-]{1,63})*\z")]
    private static partial Regex Shape();
}
