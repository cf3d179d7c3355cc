using HotChocolate;
using HotChocolate.Types;
using SpringQms.Quality.Attachments;

namespace SpringQms.Server.Attachments;

[ExtendObjectType<Attachment>]
internal sealed class AttachmentFields
{
    /// <summary>The path at which this server gives its bytes.</summary>
    public string GetUrl([Parent] Attachment attachment) => AttachmentRoutes.LinkTo(attachment.Attached);
}
