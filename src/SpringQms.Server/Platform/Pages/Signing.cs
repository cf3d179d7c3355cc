using SpringQms.Quality;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Identity;

namespace SpringQms.Server.Platform.Pages;

/// <summary>
/// A signature on a page takes the user's credentials again: the password, or a new sign-in at the identity provider
/// for this version alone.
/// </summary>
public sealed record Signing(string Purpose, bool HasPassword, bool IsConfirmed)
{
    public static async Task<Signing> OfAsync(PageRequest request, Stamp last)
    {
        var purpose = $"{last.Stream}@{last.Version}";
        var hasPassword = await request.HasPasswordAsync();
        return new(purpose, hasPassword, !hasPassword && await request.Http.HasConfirmedAsync(purpose));
    }

    /// <summary>Runs the command only if the signer has proved who they are.</summary>
    public async Task SignAsync<T>(PageRequest request, Command<T> command, Func<T, string>? next = null)
        where T : class
    {
        if (HasPassword)
        {
            var authenticator = request.Http.RequestServices.GetRequiredService<Authenticator>();
            var password = request.Form["password"];
            var refusal = await authenticator.ConfirmAsync(request.User!.Name, password, request.Http.RequestAborted);
            if (refusal is not null)
            {
                request.Form.Faults.Add(refusal with { Field = "password" });
            }
        }
        else if (!IsConfirmed)
        {
            request.Form.Faults.Add(RuleCodes.WrongPassword, null, Translate("Confirm who you are first."));
        }

        await request.DoAsync(command, next);
    }
}
