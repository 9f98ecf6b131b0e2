// Tells the user of an unsupported browser so. Such a browser may not parse the app at all, so this file stands
// alone and keeps to ES5. The app still starts below the notice if it can.
(function () {
  var supports = function (property, value) {
    return !!window.CSS && !!CSS.supports && CSS.supports(property, value);
  };
  var supported =
    // Chrome 109
    'MathMLElement' in window &&
    // Safari 16
    supports('container-type', 'inline-size') &&
    // Firefox 115
    (!supports('-moz-appearance', 'none') || 'canParse' in URL);
  if (supported) return;

  var texts = [
    [
      'en',
      'ltr',
      'This browser is too old for Beltwright: the app may not start, or may show formulas wrongly. Update it, or use Chrome 109, Safari 16 (iOS 16), Firefox 115 or later.',
    ],
    [
      'pl',
      'ltr',
      'Ta przeglądarka jest za stara dla Beltwright: aplikacja może się nie uruchomić lub błędnie wyświetlać wzory. Zaktualizuj ją albo użyj przeglądarki Chrome 109, Safari 16 (iOS 16), Firefox 115 lub nowszej.',
    ],
    [
      'fa',
      'rtl',
      'این مرورگر برای Beltwright قدیمی است: ممکن است برنامه اجرا نشود یا فرمول‌ها را نادرست نشان دهد. آن را به‌روز کنید، یا از کروم ۱۰۹، سافاری ۱۶ (iOS 16)، فایرفاکس ۱۱۵ یا نسخه‌های جدیدتر استفاده کنید.',
    ],
  ];
  var notice = document.createElement('div');
  notice.id = 'old-browser';
  notice.setAttribute('role', 'alert');
  // The content security policy refuses a style attribute, but allows this.
  notice.style.cssText = 'padding: 8px 16px; background: #fff3cd; color: #000';
  texts.forEach(function (text) {
    var paragraph = notice.appendChild(document.createElement('p'));
    paragraph.lang = text[0];
    paragraph.dir = text[1];
    paragraph.textContent = text[2];
    paragraph.style.margin = '8px 0';
  });
  document.body.insertBefore(notice, document.body.firstChild);
})();
