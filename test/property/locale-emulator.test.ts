import { checkProperties } from '../support/properties';

const profile = (body) => `<LEConfig><Profiles>${body}</Profiles></LEConfig>`;

checkProperties({
  file: 'game.exe.le.config',
  fragments: [
    ...['LEConfig', 'Profiles', 'Profile', 'Location', 'Timezone', 'TimeZone', 'RunAsAdmin'].flatMap((name) => [
      `<${name}>`,
      `</${name}>`,
      `<${name}/>`,
      `<${name} `,
    ]),
    ...['<', '>', '</', '/>', "'", '&', '&amp;', '&e;', '&#x1F600;', '<!--', '-->', '<![CDATA[', ']]>', '<?', '?>'],
    ...[' Name="a"', ' MainMenu="1"', ' xmlns="u"', ' x:y=""', 'ja_JP', 'Asia/Tokyo', 'yes', 'true'],
    '<?xml version="1.0" encoding="utf-16"?>',
    '<!DOCTYPE LEConfig [<!ENTITY e "<b>">]>',
    '<LEConfig><Profiles><Profile Name="a" Guid="b" MainMenu="true">',
    '</Profile></Profiles></LEConfig>',
  ],
  samples: [
    profile(
      '<Profile Name="😀" Guid="g" MainMenu="true" >\r\n<Parameter/><Location>ru</Location>\r\n<Timezone>UTC</Timezone></Profile>',
    ),
    `<?xml version="1.0"?>\n${profile("<P Name='' Guid='' MainMenu='False'><Parameter><![CDATA[<]]></Parameter><Location>ja<!-- c --></Location><Timezone>UTC</Timezone><RunAsAdmin> true </RunAsAdmin></P>")}\n`,
  ],
  others: { 'LEConfig.xml': profile('') },
});
