export const settings = {
  'settings.unknownTimeZone': '数据库无法识别该时区，请选择时间相同的其他城市。',
  'settings.strictControlsOn': '已开启严格内控。{rule}',
};
