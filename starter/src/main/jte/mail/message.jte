@import java.util.function.Function
@import dev.genkan.language.Language
@import dev.genkan.mail.Mail
@import dev.genkan.site.Site
@import dev.genkan.language.Message
@param Mail mail
@param String subject
@param Function<Message, String> words
@param Language language
@param Site site
<%-- Mail programs drop style sheets, and some the outer elements with their direction. --%>
<!DOCTYPE html>
<html lang="${language.code()}" dir="${language.direction()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${subject}</title>
</head>
<body style="margin:0;padding:24px 12px;background:#f6f5f1">
  <div dir="${language.direction()}" style="max-width:480px;margin:0 auto;padding:28px;border:1px solid #e2dfd7;border-radius:14px;background:#fff;color:#20242c;font:15px/1.5 system-ui,'Segoe UI',Arial,sans-serif;overflow-wrap:anywhere">
    <p style="margin:0 0 16px;color:#5d626d;font-weight:600"><bdi>${site.name()}</bdi></p>
    <h1 style="margin:0;font-size:21px;line-height:1.25">${subject}</h1>
    @for(Message paragraph : mail.paragraphs())
      <p style="margin:16px 0 0;white-space:pre-line">${words.apply(paragraph)}</p>
    @endfor
    @if(mail.button() != null)
      <p style="margin:24px 0 12px"><a href="${mail.button().url()}" style="display:inline-block;padding:10px 20px;border-radius:9px;background:#2f5fa8;color:#fff;font-weight:600;text-decoration:none">${words.apply(mail.button().label())}</a></p>
      <p dir="ltr" style="margin:0;color:#5d626d;font-size:12px;word-break:break-all">${mail.button().url()}</p>
    @endif
    @if(mail.note() != null)
      <p style="margin:24px 0 0;color:#5d626d;font-size:13px">${words.apply(mail.note())}</p>
    @endif
  </div>
</body>
</html>
