using SixLabors.ImageSharp;

namespace SpringQms.Quality.Settings;

/// <summary>Changes the plant's details. What is left out stays as it is, and what is given empty is cleared.</summary>
/// <param name="Reason">Why.</param>
/// <param name="Name">The plant's name.</param>
/// <param name="Address">Its postal address.</param>
/// <param name="TimeZone">Its zone in the IANA database, such as Europe/Moscow.</param>
/// <param name="WebAddress">Where its people open SpringQms, such as https://qms.plant.example.</param>
/// <param name="Logo">A PNG or a JPEG of up to 1 MB and 2000 pixels a side, in base64.</param>
public sealed record DescribePlant(
    string Reason,
    string? Name = null,
    string? Address = null,
    string? TimeZone = null,
    string? WebAddress = null,
    byte[]? Logo = null
) : StreamCommand<PlantSettings>
{
    private const int MostLogoBytes = 1 << 20;
    private const int MostLogoPixels = 2000;

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver, Role.Admin];

    internal override async Task<Result<PlantSettings>> HandleAsync(CommandContext context)
    {
        var result = await context.WriteToAsync<PlantSettings>(PlantSettings.Key, Version, Decide);
        if (Logo is [_, ..] && result.Value?.Details?.Logo is { } file)
        {
            context.Work.Keep(file, Logo);
        }

        return result;
    }

    internal EventsOrFaults Decide(PlantSettings? settings)
    {
        var before = settings?.Details ?? new();
        var faults = new FaultList();
        faults.Reason(Reason);
        faults.Words("name", Name, maxLength: 120, required: false);
        faults.Words("address", Address, maxLength: 200, required: false);
        faults.Words("webAddress", WebAddress, maxLength: 100, required: false);
        var details = new PlantDetails(
            Changed(before.Name, Name),
            Changed(before.Address, Address),
            KnownZone(Changed(before.TimeZone, TimeZone), faults),
            HomeAddress(Changed(before.WebAddress, WebAddress), faults),
            Logo is null ? before.Logo : LogoFile(Logo, faults)
        );
        return faults.OrElse(new PlantDescribed(details, Reason));
    }

    private static string? Changed(string? before, string? given) =>
        given?.Trim() switch
        {
            null => before,
            "" => null,
            var text => text,
        };

    private static string? KnownZone(string? zone, FaultList faults)
    {
        var known = PlantDetails.TimeZones.FirstOrDefault(id => id.Equals(zone, StringComparison.OrdinalIgnoreCase));
        if (zone is not null && known is null)
        {
            var cause = Translate($"\"{FaultList.Quote(zone)}\" is not a time zone; write it like Europe/Moscow");
            faults.Add(InputCodes.Unreadable, "timeZone", cause);
        }

        return known;
    }

    private static string? HomeAddress(string? address, FaultList faults)
    {
        if (address is null)
        {
            return null;
        }

        if (
            Uri.TryCreate(address, UriKind.Absolute, out var uri)
            && uri is { Scheme: "http" or "https", Query: "", UserInfo: "", Fragment: "" }
        )
        {
            return uri.GetLeftPart(UriPartial.Path).TrimEnd('/');
        }

        var cause = Translate("give the address of the home page, such as https://qms.plant.example");
        faults.Add(InputCodes.Unreadable, "webAddress", cause);
        return null;
    }

    private static StoredFile? LogoFile(byte[] logo, FaultList faults)
    {
        if (logo is [])
        {
            return null;
        }

        var file = StoredFile.Of("logo", logo, faults, "logo");
        if (file.MediaType is not ("image/png" or "image/jpeg") || file.Size > MostLogoBytes || !CanBePrinted(logo))
        {
            var cause = Translate("the logo must be an undamaged PNG or JPEG of up to 1 MB and 2000 pixels a side");
            faults.Add(InputCodes.Unreadable, "logo", cause);
        }

        return file;
    }

    // A logo that cannot be decoded would make the printing of every document fail.
    private static bool CanBePrinted(byte[] logo)
    {
        try
        {
            if (Image.Identify(logo) is not { Width: > 0 and <= MostLogoPixels, Height: > 0 and <= MostLogoPixels })
            {
                return false;
            }

            Image.Load(logo).Dispose();
            return true;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return false;
        }
    }
}
