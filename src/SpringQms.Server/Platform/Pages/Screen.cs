namespace SpringQms.Server.Platform.Pages;

/// <summary>
/// A whole page: it loads its subject, carries out the form that was sent, if any, and is shown unless that led
/// elsewhere.
/// </summary>
public abstract class Screen : View
{
    protected string Number => Request.Query("number") ?? "";

    protected sealed override async Task<bool> PrepareAsync()
    {
        var response = Request.Http.Response;
        if (!await LoadAsync())
        {
            if (response.StatusCode == StatusCodes.Status200OK)
            {
                response.StatusCode = StatusCodes.Status404NotFound;
            }

            return false;
        }

        if (Sent.Action is { } action)
        {
            await PostAsync(action);
            if (Sent.Faults.Count > 0)
            {
                response.StatusCode = StatusCodes.Status422UnprocessableEntity;
            }
        }

        return response.StatusCode != StatusCodes.Status303SeeOther;
    }

    /// <summary>False when the subject does not exist.</summary>
    protected virtual Task<bool> LoadAsync() => Task.FromResult(true);

    protected virtual Task PostAsync(string action) => Task.CompletedTask;

    protected bool Permit(bool isAllowed)
    {
        if (!isAllowed)
        {
            Request.Http.Response.StatusCode = StatusCodes.Status403Forbidden;
        }

        return isAllowed;
    }
}
